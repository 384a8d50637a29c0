import type { NaturalKeyOr } from '../order/types.js';
import type { Bounds, CustomOrder, Options, SetDiffOptions, SortedIterator } from './common.js';
import type { ItemView } from './item-view.js';

export type { SortedMultisetFactory } from './multiset-factory.js';

/** Every read of a multiset. Sizes, positions and iteration count repeats. */
export interface SortedMultisetView<T> extends ItemView<T, SortedMultisetView<T>> {
  /**
   * How many items tie with `item`. O(log n), however many there are.
   *
   * @example
   * SortedMultiset.of(1, 2, 2).count(2); // 2
   */
  count(item: T | null | undefined): number;

  /**
   * These items as a multiset, which can be written to. A multiset gives itself. O(log n), or O(n)
   * from a reversed view.
   *
   * @example
   * SortedMultiset.of(1, 2, 2).tailSet(2).toSortedMultiset().add(3); // SortedMultiset(3) { 2, 2, 3 }
   */
  toSortedMultiset(): SortedMultiset<T>;

  /**
   * Each item after its index, as an array gives them. O(log n) to start, then amortised O(1) an
   * item.
   *
   * @example
   * [...SortedMultiset.of('a', 'a').entries()]; // [[0, 'a'], [1, 'a']]
   */
  entries(): SortedIterator<readonly [index: number, item: T]>;

  /**
   * A multiset of the items that pass `test`. A multiset gives itself if all do. O(n).
   *
   * @example
   * SortedMultiset.of(1, 2, 2).filter((item) => item > 1); // SortedMultiset(2) { 2, 2 }
   */
  filter<U extends T>(test: (item: T) => item is U): SortedMultiset<U>;
  filter(test: (item: T) => unknown): SortedMultiset<T>;

  /**
   * A multiset of the items that pass `test`, and a multiset of the rest. O(n).
   *
   * @example
   * const [odd, even] = SortedMultiset.of(1, 2, 2).partition((item) => item % 2);
   * [odd.toArray(), even.toArray()]; // [[1], [2, 2]]
   */
  partition(test: (item: T) => unknown): [passed: SortedMultiset<T>, failed: SortedMultiset<T>];

  /**
   * A multiset of the converted items, in natural order unless `compare` is given. O(n log n).
   *
   * @example
   * SortedMultiset.of(-2, 2).map((item) => item * item); // SortedMultiset(2) { 4, 4 }
   */
  map<U>(convert: (item: T) => U, options: CustomOrder<U>): SortedMultiset<U>;
  map<U extends NaturalKeyOr<'for an array, call toArray; for a multiset, pass { compare }'>>(
    convert: (item: T) => U,
    options?: Options<U>,
  ): SortedMultiset<U>;

  /**
   * Whether `other` has the same items, each as many times. O(n + m log m), or O(n + m) if `other`
   * is in order.
   *
   * @example
   * SortedMultiset.of(1, 2, 2).equals([2, 1, 2]); // true
   * SortedMultiset.of(1, 2, 2).equals([1, 2]); // false
   */
  equals(other: Iterable<T | null | undefined>, options?: SetDiffOptions<T>): boolean;
}

/**
 * An immutable sorted collection that keeps every item added, equal ones in the order they came. A
 * write gives a new multiset, or this one if nothing changed.
 */
export interface SortedMultiset<T> extends SortedMultisetView<T> {
  /**
   * A multiset with `item` added after any that tie with it. O(log n).
   *
   * @example
   * SortedMultiset.of(1, 2).add(1); // SortedMultiset(3) { 1, 1, 2 }
   */
  add(item: T): SortedMultiset<T>;

  /**
   * A multiset with each of `items` added in turn. O(m log(n + m)).
   *
   * @example
   * SortedMultiset.of(2).addAll([2, 1]); // SortedMultiset(3) { 1, 2, 2 }
   */
  addAll(items: Iterable<T>): SortedMultiset<T>;

  /**
   * A multiset without the first item that ties with `item`. O(log n).
   *
   * @example
   * SortedMultiset.of(1, 2, 2).delete(2); // SortedMultiset(2) { 1, 2 }
   */
  delete(item: T | null | undefined): SortedMultiset<T>;

  /**
   * A multiset without the item at `index`, counted from the end if negative. O(log n).
   *
   * @example
   * SortedMultiset.of(1, 2, 2).deleteAt(0); // SortedMultiset(2) { 2, 2 }
   */
  deleteAt(index: number): SortedMultiset<T>;

  /**
   * A multiset without the items within `bounds`. O(log n), however many go.
   *
   * @example
   * SortedMultiset.of(1, 2, 2).deleteRange({ gte: 2, lte: 2 }); // SortedMultiset(1) { 1 }
   */
  deleteRange(bounds: Bounds<T>): SortedMultiset<T>;

  /**
   * The first item, or `undefined` if there is none, and the multiset without it. O(log n).
   *
   * @example
   * const [first, rest] = SortedMultiset.of(1, 2, 2).pollFirst();
   * [first, rest.toArray()]; // [1, [2, 2]]
   */
  pollFirst(): [first: T | undefined, rest: SortedMultiset<T>];

  /**
   * The last item, or `undefined` if there is none, and the multiset without it. O(log n).
   *
   * @example
   * const [last, rest] = SortedMultiset.of(1, 2, 2).pollLast();
   * [last, rest.toArray()]; // [2, [1, 2]]
   */
  pollLast(): [last: T | undefined, rest: SortedMultiset<T>];

  /**
   * An empty multiset with the same order. O(1).
   *
   * @example
   * SortedMultiset.of(1, 2, 2).clear(); // SortedMultiset(0) {}
   */
  clear(): SortedMultiset<T>;
}
