import type { NaturalKeyOr } from '../order/types.js';
import type {
  CustomOrder,
  Neighbors,
  Options,
  SetChange,
  SetDiffOptions,
  SortedIterator,
} from './common.js';
import type { ItemView } from './item-view.js';
import type { Items } from './operands.js';
import type { SortedSet } from './set.js';

export type { ItemView };

/**
 * Every read of a set. A view is a window on one version of a set: it copies nothing, keeps that
 * whole version alive, and never changes. Where `other` is not a sortwood set in the same order, it
 * is sorted first, in O(m log m).
 */
export interface SortedSetView<T> extends ItemView<T, SortedSetView<T>> {
  /**
   * The items just before, at and just after `item`. O(log n).
   *
   * @example
   * SortedSet.of(10, 20, 30).neighbors(20); // { lower: 10, exact: 20, higher: 30 }
   */
  neighbors(item: T): Neighbors<T>;

  /**
   * These items as a set, which can be written to and keeps nothing else alive. A set gives itself.
   * O(log n), or O(n) from a reversed view or a map's `keySet()`.
   *
   * @example
   * SortedSet.of(10, 20, 30).tailSet(30).toSortedSet().add(5); // SortedSet(2) { 5, 30 }
   */
  toSortedSet(): SortedSet<T>;

  /**
   * Each item paired with itself, as the built-in `Set` gives them. O(log n) to start, then
   * amortised O(1) an item.
   *
   * @example
   * [...SortedSet.of('a').entries()]; // [['a', 'a']]
   */
  entries(): SortedIterator<readonly [item: T, sameItem: T]>;

  /**
   * A set of the items that pass `test`. A set gives itself if all do. O(n).
   *
   * @example
   * SortedSet.of(10, 20, 30).filter((item) => item !== 20); // SortedSet(2) { 10, 30 }
   */
  filter<U extends T>(test: (item: T) => item is U): SortedSet<U>;
  filter(test: (item: T) => unknown): SortedSet<T>;

  /**
   * A set of the items that pass `test`, and a set of the rest. O(n).
   *
   * @example
   * const [odd, even] = SortedSet.of(1, 2, 3).partition((item) => item % 2);
   * [odd.toArray(), even.toArray()]; // [[1, 3], [2]]
   */
  partition(test: (item: T) => unknown): [passed: SortedSet<T>, failed: SortedSet<T>];

  /**
   * A set of the converted items, in natural order unless `compare` is given. Results that tie are
   * one item: for a list, such as React's children, use `toArray`. O(n log n).
   *
   * @example
   * SortedSet.of(-2, 1, 2).map((item) => item * item); // SortedSet(2) { 1, 4 }
   */
  map<U>(convert: (item: T) => U, options: CustomOrder<U>): SortedSet<U>;
  map<U extends NaturalKeyOr<'for an array, call toArray; for a set, pass { compare }'>>(
    convert: (item: T) => U,
    options?: Options<U>,
  ): SortedSet<U>;

  /**
   * Whether every item is in `other`. O(m log(n/m + 1)), where m is the smaller size.
   *
   * @example
   * SortedSet.of(1, 2).isSubsetOf([3, 2, 1]); // true
   */
  isSubsetOf(other: Items<T | null | undefined>): boolean;

  /**
   * Whether every item of `other` is in this set. O(m log(n/m + 1)), where m is the smaller size.
   *
   * @example
   * SortedSet.of(1, 2).isSupersetOf(new Set([2, 3])); // false
   */
  isSupersetOf(other: Items<T | null | undefined>): boolean;

  /**
   * Whether no item is in `other`. O(m log(n/m + 1)), where m is the smaller size.
   *
   * @example
   * SortedSet.of(1, 2).isDisjointFrom(SortedSet.of(3)); // true
   */
  isDisjointFrom(other: Items<T | null | undefined>): boolean;

  /**
   * Whether `diff` would find no change. O(n), or O(d log n) between versions d writes apart.
   *
   * @example
   * SortedSet.of(1, 2).equals([2, 1]); // true
   */
  equals(other: Items<T | null | undefined>, options?: SetDiffOptions<T>): boolean;

  /**
   * The changes that turn this into `next`, in this one's order. O(n + m), but shared subtrees are
   * skipped: between versions of one set, d changes cost O(d log n).
   *
   * @example
   * SortedSet.of(1, 2).diff([2, 3]); // [{ type: 'delete', key: 1 }, { type: 'add', key: 3 }]
   */
  diff(next: Items<T>, options?: SetDiffOptions<T>): SetChange<T>[];
}
