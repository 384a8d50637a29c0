import type { Expected, NaturalKeyOr } from '../order/types.js';
import type { CustomOrder, Options } from './common.js';
import type { SortedMultiset } from './multiset.js';
import type { ItemsAdvice, NoNew, OrderedItems } from './operands.js';

/** The ways to make a multiset. Items with no natural order need a `compare`. */
export interface SortedMultisetFactory {
  /** There is no constructor. This only lets the compiler say what to call. */
  new <T = never>(
    ...none: NoNew<'SortedMultiset.from or SortedMultiset.empty, with no new', T>
  ): never;

  /**
   * A multiset with no items. O(1).
   *
   * @example
   * SortedMultiset.empty<number>().add(1).add(1); // SortedMultiset(2) { 1, 1 }
   */
  empty<T>(options: CustomOrder<T>): SortedMultiset<T>;
  empty<T extends NaturalKeyOr<'pass { compare }'>>(options?: Options<T>): SortedMultiset<T>;

  /**
   * A multiset of the arguments, in natural order. O(n log n).
   *
   * @example
   * SortedMultiset.of(2, 1, 2); // SortedMultiset(3) { 1, 2, 2 }
   */
  of<T extends NaturalKeyOr<'call from, and pass { compare }'>>(...items: T[]): SortedMultiset<T>;

  /**
   * A multiset of `items`, which may come in any order. A sortwood set, multiset or view keeps its
   * order unless `compare` is given. O(n log n), or O(n) if they are already sorted.
   *
   * @example
   * SortedMultiset.from('noon').toArray(); // ['n', 'n', 'o', 'o']
   */
  from<T>(items: Iterable<T>, options: CustomOrder<T>): SortedMultiset<T>;
  from<T>(items: Expected<ItemsAdvice, OrderedItems<T>>, options?: Options<T>): SortedMultiset<T>;

  /**
   * Whether `value` is a multiset, from this or another copy of the library. A view is not. O(1).
   *
   * @example
   * SortedMultiset.is(SortedSet.of(1)); // false
   */
  is(value: unknown): value is SortedMultiset<unknown>;

  /**
   * Makes `instanceof` agree with `is`. O(1).
   *
   * @example
   * SortedMultiset.of(1) instanceof SortedMultiset; // true
   */
  [Symbol.hasInstance](value: unknown): value is SortedMultiset<unknown>;
}
