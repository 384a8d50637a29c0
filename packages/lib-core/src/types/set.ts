import type { Bounds, SetChange } from './common.js';
import type { Items } from './operands.js';
import type { SortedSetBuilder } from './set-builder.js';
import type { SortedSetView } from './set-view.js';

export type { SortedSetBuilder };
export type { SortedSetFactory } from './set-factory.js';

/**
 * An immutable sorted set. A write gives a new set that shares most of its structure with this one,
 * or gives this one if nothing changed.
 */
export interface SortedSet<T> extends SortedSetView<T> {
  /**
   * A set with `item`. If an item that ties is already stored, that one stays. O(log n).
   *
   * @example
   * SortedSet.of(2).add(1); // SortedSet(2) { 1, 2 }
   */
  add(item: T): SortedSet<T>;

  /**
   * A set without `item`. O(log n).
   *
   * @example
   * SortedSet.of(10, 20, 30).delete(20); // SortedSet(2) { 10, 30 }
   */
  delete(item: T | null | undefined): SortedSet<T>;

  /**
   * An empty set with the same order. O(1).
   *
   * @example
   * SortedSet.of(10, 20, 30).clear(); // SortedSet(0) {}
   */
  clear(): SortedSet<T>;

  /**
   * A set with each of `items` added in turn. O(m log(n + m)).
   *
   * @example
   * SortedSet.of(2).addAll([3, 1]); // SortedSet(3) { 1, 2, 3 }
   */
  addAll(items: Iterable<T>): SortedSet<T>;

  /**
   * A set without any of `items`. O(m log n).
   *
   * @example
   * SortedSet.of(10, 20, 30).deleteAll([10, 30, 99]); // SortedSet(1) { 20 }
   */
  deleteAll(items: Iterable<T | null | undefined>): SortedSet<T>;

  /**
   * A set without the items within `bounds`. O(log n), however many go.
   *
   * @example
   * SortedSet.of(10, 20, 30).deleteRange({ gt: 10 }); // SortedSet(1) { 10 }
   */
  deleteRange(bounds: Bounds<T>): SortedSet<T>;

  /**
   * The first item, or `undefined` if there is none, and the set without it. O(log n).
   *
   * @example
   * const [first, rest] = SortedSet.of(10, 20, 30).pollFirst();
   * [first, rest.toArray()]; // [10, [20, 30]]
   */
  pollFirst(): [first: T | undefined, rest: SortedSet<T>];

  /**
   * The last item, or `undefined` if there is none, and the set without it. O(log n).
   *
   * @example
   * const [last, rest] = SortedSet.of(10, 20, 30).pollLast();
   * [last, rest.toArray()]; // [30, [10, 20]]
   */
  pollLast(): [last: T | undefined, rest: SortedSet<T>];

  /**
   * The set before `item`, the stored item that ties with it if any, and the set after it.
   * O(log n).
   *
   * @example
   * const [below, exact, above] = SortedSet.of(10, 20, 30).split(20);
   * [below.toArray(), exact, above.toArray()]; // [[10], 20, [30]]
   */
  split(item: T): [below: SortedSet<T>, exact: T | undefined, above: SortedSet<T>];

  /**
   * The items in either. Of two that tie, this set's stays. O(m log(n/m + 1)), where m is the
   * smaller size.
   *
   * @example
   * SortedSet.of(1, 2).union(SortedSet.of(2, 3)); // SortedSet(3) { 1, 2, 3 }
   */
  union(other: Items<T>): SortedSet<T>;

  /**
   * The items that are also in `other`. O(m log(n/m + 1)), where m is the smaller size.
   *
   * @example
   * SortedSet.of(1, 2).intersection([2, 3]); // SortedSet(1) { 2 }
   */
  intersection(other: Items<T | null | undefined>): SortedSet<T>;

  /**
   * The items that are not in `other`. O(m log(n/m + 1)), where m is the smaller size.
   *
   * @example
   * SortedSet.of(1, 2).difference([2, 3]); // SortedSet(1) { 1 }
   */
  difference(other: Items<T | null | undefined>): SortedSet<T>;

  /**
   * The items in just one of the two. O(m log(n/m + 1)), where m is the smaller size.
   *
   * @example
   * SortedSet.of(1, 2).symmetricDifference([2, 3]); // SortedSet(2) { 1, 3 }
   */
  symmetricDifference(other: Items<T>): SortedSet<T>;

  /**
   * A set with `changes` applied in turn. O(m log(n + m)).
   *
   * @example
   * SortedSet.of(1).patch([{ type: 'add', key: 2 }]); // SortedSet(2) { 1, 2 }
   */
  patch(changes: Iterable<SetChange<T>>): SortedSet<T>;

  /**
   * A builder that starts with these items, and never changes this set. O(1).
   *
   * @example
   * SortedSet.of(1).toBuilder().add(2).build(); // SortedSet(2) { 1, 2 }
   */
  toBuilder(): SortedSetBuilder<T>;

  /**
   * The set that results from `change`'s writes to a builder. O(log n) a write.
   *
   * @example
   * SortedSet.of(1).edit((builder) => builder.delete(1).add(2)); // SortedSet(1) { 2 }
   */
  edit(change: (builder: SortedSetBuilder<T>) => void): SortedSet<T>;
}
