import type { Comparator, NaturalKeyOr } from '../order/types.js';
import type { Bounds, SortedIterator } from './common.js';

/** A `Comparator`, typed as a method so that a collection of narrower keys fits one of wider keys. */
type KeyOrder<K> = { compare(a: K, b: K): number }['compare'];

/**
 * The reads that maps, sets, multisets and all their views share. The key of a set's item is the
 * item, and `View` is the receiver's own kind of view.
 */
export interface OrderedView<K, View> {
  /**
   * How many entries or items there are. O(1), on views too.
   *
   * @example
   * SortedSet.of(10, 20, 30).range({ gt: 10 }).size; // 2
   */
  readonly size: number;

  /**
   * The order that "first", "before" and index 0 refer to. O(1).
   *
   * @example
   * SortedSet.of(1, 2).reversed().compare === Order.reverse(); // true
   */
  readonly compare: KeyOrder<K>;

  /**
   * Whether `key` is present. A key with no place in the order is simply absent. O(log n).
   *
   * @example
   * SortedMap.of([10, 'a']).has(10); // true
   * SortedMap.of([10, 'a']).has(undefined); // false
   */
  has(key: K | null | undefined): boolean;

  /**
   * The position of `key`, or -1 if it is absent. In a multiset, that of the first equal item.
   * O(log n).
   *
   * @example
   * SortedSet.of(10, 20, 30).indexOf(20); // 1
   */
  indexOf(key: K | null | undefined): number;

  /**
   * How many keys come before `key`, whether it is present or not. O(log n).
   *
   * @example
   * SortedSet.of(10, 20, 30).rank(25); // 2
   */
  rank(key: K): number;

  /**
   * A view of the keys within `bounds`, which is empty if they are crossed. O(log n).
   *
   * @example
   * SortedSet.of(10, 20, 30).range({ gte: 15, lt: 30 }).toArray(); // [20]
   * SortedSet.of('ash', 'aspen', 'oak').range({ prefix: 'as' }).toArray(); // ['ash', 'aspen']
   */
  range(bounds: Bounds<K>): View;

  /**
   * `range` over what `select` gives for each key, so all the keys that tie on a bound are treated
   * alike. The collection's order must never run against `compare`, which is natural order unless
   * given, and which the bounds follow. Throws a `TypeError` if the first and last keys show that it
   * does. O(log n).
   *
   * @example
   * const seats = SortedSet.of([1, 'a'], [2, 'a'], [2, 'b'], [3, 'a']);
   * seats.rangeBy(([row]) => row, { gte: 2, lte: 2 }).size; // 2
   * seats.reversed().rangeBy(([row]) => row, { gte: 2 }, Order.reverse()).size; // 3
   */
  rangeBy<S>(select: (key: K) => S, bounds: Bounds<S>, compare: Comparator<S>): View;
  rangeBy<S extends NaturalKeyOr<'pass a comparator as the third argument'>>(
    select: (key: K) => S,
    bounds: Bounds<S>,
    compare?: Comparator<S>,
  ): View;

  /**
   * A view of the run of keys for which `locate` gives 0. It must give a negative number for every
   * key before that run, and a positive one for every key after it. O(log n).
   *
   * @example
   * const twenties = (key: number) => Math.floor(key / 10) - 2;
   * SortedSet.of(19, 21, 25, 30).rangeWhere(twenties).toArray(); // [21, 25]
   */
  rangeWhere(locate: (key: K) => number): View;

  /**
   * A view by position, with `start` and `end` read as `Array.prototype.slice` reads them. O(1).
   *
   * @example
   * SortedSet.of(10, 20, 30).slice(-2).toArray(); // [20, 30]
   */
  slice(start?: number, end?: number): View;

  /**
   * A view in the opposite order. It acts just like a collection made with the reversed comparator,
   * so its bounds and neighbours turn round too. O(1).
   *
   * @example
   * SortedSet.of(10, 20, 30).reversed().range({ gte: 20 }).toArray(); // [20, 10]
   */
  reversed(): View;

  /**
   * The keys in order, lazily. O(log n) to start, then amortised O(1) a key.
   *
   * @example
   * [...SortedMap.of([2, 'b'], [1, 'a']).keys()]; // [1, 2]
   */
  keys(): SortedIterator<K>;

  /**
   * The kind, size and whole contents, for people to read. O(n).
   *
   * @example
   * SortedMap.of([1, 'a']).toString(); // 'SortedMap(1) { 1 => "a" }'
   */
  toString(): string;
}
