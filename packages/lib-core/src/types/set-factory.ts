import type { Expected, NaturalKeyOr } from '../order/types.js';
import type { CustomOrder, Options } from './common.js';
import type { SortedSetBuilder } from './set-builder.js';
import type { SortedSet } from './set.js';
import type { ItemsAdvice, NoNew, OrderedItems } from './operands.js';

/** The ways to make a set. Items with no natural order need a `compare`. */
export interface SortedSetFactory {
  /** There is no constructor. This only lets the compiler say what to call. */
  new <T = never>(...none: NoNew<'SortedSet.from or SortedSet.empty, with no new', T>): never;

  /**
   * A set with no items. O(1).
   *
   * @example
   * SortedSet.empty<string>().add('oak'); // SortedSet(1) { "oak" }
   */
  empty<T>(options: CustomOrder<T>): SortedSet<T>;
  empty<T extends NaturalKeyOr<'pass { compare }'>>(options?: Options<T>): SortedSet<T>;

  /**
   * A set of the arguments, in natural order. O(n log n).
   *
   * @example
   * SortedSet.of(2, 1, 2); // SortedSet(2) { 1, 2 }
   */
  of<T extends NaturalKeyOr<'call from, and pass { compare }'>>(...items: T[]): SortedSet<T>;

  /**
   * A set of `items`, which may come in any order. Of items that tie, the first stays. A sortwood
   * set or view keeps its order unless `compare` is given. O(n log n), or O(n) if they are already
   * sorted.
   *
   * @example
   * SortedSet.from([1, 2], { compare: (a, b) => b - a }); // SortedSet(2) { 2, 1 }
   */
  from<T>(items: Iterable<T>, options: CustomOrder<T>): SortedSet<T>;
  from<T>(items: Expected<ItemsAdvice, OrderedItems<T>>, options?: Options<T>): SortedSet<T>;

  /**
   * A set of `items` that must be strictly ascending. Throws a `RangeError` naming the first index
   * that is not. O(n).
   *
   * @example
   * SortedSet.fromSorted([1, 2]); // SortedSet(2) { 1, 2 }
   * SortedSet.fromSorted([1, 1]); // throws RangeError
   */
  fromSorted<T>(items: Iterable<T>, options: CustomOrder<T>): SortedSet<T>;
  fromSorted<T>(items: Expected<ItemsAdvice, OrderedItems<T>>, options?: Options<T>): SortedSet<T>;

  /**
   * An empty builder. O(1).
   *
   * @example
   * SortedSet.builder<number>().add(1).build(); // SortedSet(1) { 1 }
   */
  builder<T>(options: CustomOrder<T>): SortedSetBuilder<T>;
  builder<T extends NaturalKeyOr<'pass { compare }'>>(options?: Options<T>): SortedSetBuilder<T>;

  /**
   * Whether `value` is a set, from this or another copy of the library. A view is not. O(1).
   *
   * @example
   * SortedSet.is(new Set([1])); // false
   */
  is(value: unknown): value is SortedSet<unknown>;

  /**
   * Makes `instanceof` agree with `is`. O(1).
   *
   * @example
   * SortedSet.of(1) instanceof SortedSet; // true
   */
  [Symbol.hasInstance](value: unknown): value is SortedSet<unknown>;
}
