import type { Expected, NaturalKeyOr } from '../order/types.js';
import type { CustomOrder, Entry, Options } from './common.js';
import type { SortedMapBuilder } from './map-builder.js';
import type { SortedMap } from './map.js';
import type { EntriesAdvice, NoNew, OrderedEntries } from './operands.js';

/** The ways to make a map. Keys with no natural order need a `compare`. */
export interface SortedMapFactory {
  /** There is no constructor. This only lets the compiler say what to call. */
  new <K = never, V = never>(
    ...none: NoNew<'SortedMap.from or SortedMap.empty, with no new', K | V>
  ): never;

  /**
   * A map with no entries. O(1).
   *
   * @example
   * SortedMap.empty<string, number>().set('oak', 1); // SortedMap(1) { "oak" => 1 }
   */
  empty<K, V>(options: CustomOrder<K>): SortedMap<K, V>;
  empty<K extends NaturalKeyOr<'pass { compare }'>, V>(options?: Options<K>): SortedMap<K, V>;

  /**
   * A map of the arguments, in natural order. O(n log n).
   *
   * @example
   * SortedMap.of([2, 'b'], [1, 'a']); // SortedMap(2) { 1 => "a", 2 => "b" }
   */
  of<K extends NaturalKeyOr<'call from, and pass { compare }'>, V>(
    ...entries: Entry<K, V>[]
  ): SortedMap<K, V>;

  /**
   * A map of `entries`, which may come in any order. Of keys that tie, the first key and the last
   * value stay. A sortwood map or view keeps its order unless `compare` is given. O(n log n), or
   * O(n) if they are already sorted.
   *
   * @example
   * SortedMap.from(Object.entries({ oak: 1, ash: 2 })); // SortedMap(2) { "ash" => 2, "oak" => 1 }
   */
  from<K, V>(entries: Iterable<Entry<K, V>>, options: CustomOrder<K>): SortedMap<K, V>;
  from<K, V>(
    entries: Expected<EntriesAdvice, OrderedEntries<K, V>>,
    options?: Options<K>,
  ): SortedMap<K, V>;

  /**
   * A map of `entries` that must be strictly ascending. Throws a `RangeError` naming the first
   * index that is not. O(n).
   *
   * @example
   * SortedMap.fromSorted([[1, 'a'], [2, 'b']]).size; // 2
   * SortedMap.fromSorted([[2, 'b'], [1, 'a']]); // throws RangeError
   */
  fromSorted<K, V>(entries: Iterable<Entry<K, V>>, options: CustomOrder<K>): SortedMap<K, V>;
  fromSorted<K, V>(
    entries: Expected<EntriesAdvice, OrderedEntries<K, V>>,
    options?: Options<K>,
  ): SortedMap<K, V>;

  /**
   * A map from each key that `keyOf` gives to its items, in the order they came. O(n log n).
   *
   * @example
   * SortedMap.groupBy(['oak', 'birch', 'ash'], (word) => word.length).get(3); // ['oak', 'ash']
   */
  groupBy<K, T>(
    items: Iterable<T>,
    keyOf: (item: T, index: number) => K,
    options: CustomOrder<K>,
  ): SortedMap<K, T[]>;
  groupBy<K extends NaturalKeyOr<'pass { compare }'>, T>(
    items: Iterable<T>,
    keyOf: (item: T, index: number) => K,
    options?: Options<K>,
  ): SortedMap<K, T[]>;

  /**
   * An empty builder. O(1).
   *
   * @example
   * SortedMap.builder<string, number>().set('oak', 1).build(); // SortedMap(1) { "oak" => 1 }
   */
  builder<K, V>(options: CustomOrder<K>): SortedMapBuilder<K, V>;
  builder<K extends NaturalKeyOr<'pass { compare }'>, V>(
    options?: Options<K>,
  ): SortedMapBuilder<K, V>;

  /**
   * Whether `value` is a map, from this or another copy of the library. A view is not. O(1).
   *
   * @example
   * SortedMap.is(SortedMap.of([1, 'a'])); // true
   * SortedMap.is(SortedMap.of([1, 'a']).reversed()); // false
   */
  is(value: unknown): value is SortedMap<unknown, unknown>;

  /**
   * Makes `instanceof` agree with `is`. O(1).
   *
   * @example
   * SortedMap.of([1, 'a']) instanceof SortedMap; // true
   */
  [Symbol.hasInstance](value: unknown): value is SortedMap<unknown, unknown>;
}
