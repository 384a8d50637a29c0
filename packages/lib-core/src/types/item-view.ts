import type { Inclusivity, SortedIterator } from './common.js';
import type { OrderedView } from './ordered-view.js';

/**
 * The reads that sets, multisets and their views share. `View` is the receiver's own kind of view.
 */
export interface ItemView<T, View> extends OrderedView<T, View> {
  /**
   * The first item, or `undefined` if there is none. O(log n).
   *
   * @example
   * SortedSet.of(10, 20, 30).first(); // 10
   */
  first(): T | undefined;

  /**
   * The last item, or `undefined` if there is none. O(log n).
   *
   * @example
   * SortedSet.of(10, 20, 30).last(); // 30
   */
  last(): T | undefined;

  /**
   * The last item at or before `item`, or `undefined` if there is none. O(log n).
   *
   * @example
   * SortedSet.of(10, 20, 30).floor(25); // 20
   */
  floor(item: T): T | undefined;

  /**
   * The first item at or after `item`, or `undefined` if there is none. O(log n).
   *
   * @example
   * SortedSet.of(10, 20, 30).ceiling(25); // 30
   */
  ceiling(item: T): T | undefined;

  /**
   * The last item before `item`, or `undefined` if there is none. O(log n).
   *
   * @example
   * SortedSet.of(10, 20, 30).lower(20); // 10
   */
  lower(item: T): T | undefined;

  /**
   * The first item after `item`, or `undefined` if there is none. O(log n).
   *
   * @example
   * SortedSet.of(10, 20, 30).higher(20); // 30
   */
  higher(item: T): T | undefined;

  /**
   * The item at `index`, counted from the end if negative, or `undefined` if there is none.
   * O(log n).
   *
   * @example
   * SortedSet.of(10, 20, 30).at(1); // 20
   */
  at(index: number): T | undefined;

  /**
   * A view of the items before `to`, and at it if `inclusive`, which is false by default. O(log n).
   *
   * @example
   * SortedSet.of(10, 20, 30).headSet(20).toArray(); // [10]
   */
  headSet(to: T, inclusive?: boolean): View;

  /**
   * A view of the items after `from`, and at it if `inclusive`, which is true by default. O(log n).
   *
   * @example
   * SortedSet.of(10, 20, 30).tailSet(20).toArray(); // [20, 30]
   */
  tailSet(from: T, inclusive?: boolean): View;

  /**
   * A view of the items from `from` up to but not including `to`, unless `options` says otherwise.
   * Throws a `RangeError` if `from` is after `to`. O(log n).
   *
   * @example
   * SortedSet.of(10, 20, 30).subSet(10, 20, { toInclusive: true }).toArray(); // [10, 20]
   */
  subSet(from: T, to: T, options?: Inclusivity): View;

  /**
   * The items in order, lazily, as `keys()` gives them. O(log n) to start, then amortised O(1) an
   * item.
   *
   * @example
   * [...SortedSet.of(10, 20, 30).values()]; // [10, 20, 30]
   */
  values(): SortedIterator<T>;

  /**
   * The same as `values()`. O(log n) to start, then amortised O(1) an item.
   *
   * @example
   * [...SortedSet.of(2, 1)]; // [1, 2]
   */
  [Symbol.iterator](): SortedIterator<T>;

  /**
   * Calls `visit` for each item in order, passing it twice as the built-in `Set` does. O(n).
   *
   * @example
   * const seen: number[] = [];
   * SortedSet.of(2, 1).forEach((item) => seen.push(item));
   * seen; // [1, 2]
   */
  forEach(visit: (item: T, sameItem: T, view: View) => void): void;

  /**
   * Folds the items in order, starting from `initial`. O(n).
   *
   * @example
   * SortedSet.of(10, 20, 30).reduce((sum, item) => sum + item, 0); // 60
   */
  reduce<R>(step: (total: R, item: T) => R, initial: R): R;

  /**
   * Whether any item passes `test`. Stops at the first that does. O(n).
   *
   * @example
   * SortedSet.of(10, 20, 30).some((item) => item > 25); // true
   */
  some(test: (item: T) => unknown): boolean;

  /**
   * Whether all items pass `test`. Stops at the first that does not. O(n).
   *
   * @example
   * SortedSet.of(10, 20, 30).every((item) => item > 25); // false
   */
  every(test: (item: T) => unknown): boolean;

  /**
   * The first item that passes `test`, or `undefined` if none does. O(n).
   *
   * @example
   * SortedSet.of(10, 20, 30).find((item) => item % 4 === 0); // 20
   */
  find<U extends T>(test: (item: T) => item is U): U | undefined;
  find(test: (item: T) => unknown): T | undefined;

  /**
   * The items in a new array, or what `convert` makes of each. O(n).
   *
   * @example
   * SortedSet.of(20, 10).toArray(); // [10, 20]
   * SortedSet.of('b', 'a').toArray((item, index) => `${index}: ${item}`); // ['0: a', '1: b']
   */
  toArray(): T[];
  toArray<U>(convert: (item: T, index: number) => U): U[];

  /**
   * The items as an array, which is what `JSON.stringify` writes. O(n).
   *
   * @example
   * JSON.stringify(SortedSet.of(10, 20, 30)); // '[10,20,30]'
   */
  toJSON(): T[];
}
