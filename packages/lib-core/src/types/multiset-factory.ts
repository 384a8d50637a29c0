import type { NaturalKey } from '../order/types.js';
import type { CustomOrder, Options } from './common.js';
import type { SortedMultiset, SortedMultisetView } from './multiset.js';
import type { SortedSetView } from './set-view.js';

/** The ways to make a multiset. Items with no natural order need a `compare`. */
export interface SortedMultisetFactory {
  /**
   * A multiset with no items. O(1).
   *
   * @example
   * SortedMultiset.empty<number>().add(1).add(1); // SortedMultiset(2) { 1, 1 }
   */
  empty<T>(options: CustomOrder<T>): SortedMultiset<T>;
  empty<T extends NaturalKey>(options?: Options<T>): SortedMultiset<T>;

  /**
   * A multiset of the arguments, in natural order. O(n log n).
   *
   * @example
   * SortedMultiset.of(2, 1, 2); // SortedMultiset(3) { 1, 2, 2 }
   */
  of<T extends NaturalKey>(...items: T[]): SortedMultiset<T>;

  /**
   * A multiset of `items`, which may come in any order. A sortwood set, multiset or view keeps its
   * order unless `compare` is given. O(n log n), or O(n) if they are already sorted.
   *
   * @example
   * SortedMultiset.from('noon').toJSON(); // ['n', 'n', 'o', 'o']
   */
  from<T>(items: SortedMultisetView<T> | SortedSetView<T>, options?: Options<T>): SortedMultiset<T>;
  from<T>(items: Iterable<T>, options: CustomOrder<T>): SortedMultiset<T>;
  from<T extends NaturalKey>(items: Iterable<T>, options?: Options<T>): SortedMultiset<T>;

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
