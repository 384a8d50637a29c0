import type {
  Change,
  DiffOptions,
  Entry,
  Inclusivity,
  Neighbors,
  SortedIterator,
} from './common.js';
import type { SortedMap } from './map.js';
import type { OrderedView } from './ordered-view.js';
import type { SortedSetView } from './set-view.js';

/**
 * Every read of a map. A view is a window on one version of a map: it copies nothing, keeps that
 * whole version alive, and never changes.
 */
export interface SortedMapView<K, V> extends OrderedView<K, SortedMapView<K, V>> {
  /**
   * The value of `key`, or `undefined` if it is absent or has no place in the order. O(log n).
   *
   * @example
   * SortedMap.of([10, 'a'], [20, 'b']).get(20); // 'b'
   */
  get(key: K | null | undefined): V | undefined;

  /**
   * The entry of `key`, with the key as it is stored, or `undefined` if it is absent. O(log n).
   *
   * @example
   * const compare = Order.by((key: string) => key.toLowerCase());
   * SortedMap.from([['Oak', 1]], { compare }).getEntry('OAK'); // ['Oak', 1]
   */
  getEntry(key: K | null | undefined): Entry<K, V> | undefined;

  /**
   * The first key, or `undefined` if there is none. O(log n).
   *
   * @example
   * SortedMap.of([10, 'a'], [20, 'b']).firstKey(); // 10
   */
  firstKey(): K | undefined;

  /**
   * The last key, or `undefined` if there is none. O(log n).
   *
   * @example
   * SortedMap.of([10, 'a'], [20, 'b']).lastKey(); // 20
   */
  lastKey(): K | undefined;

  /**
   * The first entry, or `undefined` if there is none. O(log n).
   *
   * @example
   * SortedMap.of([10, 'a'], [20, 'b']).firstEntry(); // [10, 'a']
   */
  firstEntry(): Entry<K, V> | undefined;

  /**
   * The last entry, or `undefined` if there is none. O(log n).
   *
   * @example
   * SortedMap.of([10, 'a'], [20, 'b']).lastEntry(); // [20, 'b']
   */
  lastEntry(): Entry<K, V> | undefined;

  /**
   * The nearest key at or before `key`, or `undefined` if there is none. O(log n).
   *
   * @example
   * SortedMap.of([10, 'a'], [20, 'b']).floorKey(15); // 10
   */
  floorKey(key: K): K | undefined;

  /**
   * The nearest key at or after `key`, or `undefined` if there is none. O(log n).
   *
   * @example
   * SortedMap.of([10, 'a'], [20, 'b']).ceilingKey(15); // 20
   */
  ceilingKey(key: K): K | undefined;

  /**
   * The nearest key before `key`, or `undefined` if there is none. O(log n).
   *
   * @example
   * SortedMap.of([10, 'a'], [20, 'b']).lowerKey(20); // 10
   */
  lowerKey(key: K): K | undefined;

  /**
   * The nearest key after `key`, or `undefined` if there is none. O(log n).
   *
   * @example
   * SortedMap.of([10, 'a'], [20, 'b']).higherKey(10); // 20
   */
  higherKey(key: K): K | undefined;

  /**
   * The nearest entry at or before `key`, or `undefined` if there is none. O(log n).
   *
   * @example
   * SortedMap.of([10, 'a'], [20, 'b']).floorEntry(15); // [10, 'a']
   */
  floorEntry(key: K): Entry<K, V> | undefined;

  /**
   * The nearest entry at or after `key`, or `undefined` if there is none. O(log n).
   *
   * @example
   * SortedMap.of([10, 'a'], [20, 'b']).ceilingEntry(15); // [20, 'b']
   */
  ceilingEntry(key: K): Entry<K, V> | undefined;

  /**
   * The nearest entry before `key`, or `undefined` if there is none. O(log n).
   *
   * @example
   * SortedMap.of([10, 'a'], [20, 'b']).lowerEntry(20); // [10, 'a']
   */
  lowerEntry(key: K): Entry<K, V> | undefined;

  /**
   * The nearest entry after `key`, or `undefined` if there is none. O(log n).
   *
   * @example
   * SortedMap.of([10, 'a'], [20, 'b']).higherEntry(10); // [20, 'b']
   */
  higherEntry(key: K): Entry<K, V> | undefined;

  /**
   * The entries just before, at and just after `key`. O(log n).
   *
   * @example
   * const map = SortedMap.of([10, 'a'], [20, 'b']);
   * map.neighbors(15); // { lower: [10, 'a'], exact: undefined, higher: [20, 'b'] }
   */
  neighbors(key: K): Neighbors<Entry<K, V>>;

  /**
   * The entry at `index`, counted from the end if negative, or `undefined` if there is none.
   * O(log n).
   *
   * @example
   * SortedMap.of([10, 'a'], [20, 'b']).at(-1); // [20, 'b']
   */
  at(index: number): Entry<K, V> | undefined;

  /**
   * A view of the entries before `to`, and at it if `inclusive`, which is false by default.
   * O(log n).
   *
   * @example
   * SortedMap.of([10, 'a'], [20, 'b']).headMap(20).toArray(); // [[10, 'a']]
   */
  headMap(to: K, inclusive?: boolean): SortedMapView<K, V>;

  /**
   * A view of the entries after `from`, and at it if `inclusive`, which is true by default.
   * O(log n).
   *
   * @example
   * SortedMap.of([10, 'a'], [20, 'b']).tailMap(20).toArray(); // [[20, 'b']]
   */
  tailMap(from: K, inclusive?: boolean): SortedMapView<K, V>;

  /**
   * A view of the entries from `from` up to but not including `to`, unless `options` says
   * otherwise. Throws a `RangeError` if `from` is after `to`. O(log n).
   *
   * @example
   * SortedMap.of([10, 'a'], [20, 'b']).subMap(10, 20).toArray(); // [[10, 'a']]
   */
  subMap(from: K, to: K, options?: Inclusivity): SortedMapView<K, V>;

  /**
   * The keys, as a set view. O(1).
   *
   * @example
   * SortedMap.of([10, 'a'], [20, 'b']).keySet().floor(15); // 10
   */
  keySet(): SortedSetView<K>;

  /**
   * These entries as a map, which can be written to and keeps no other entry alive. A map gives
   * itself. O(log n), or O(n) from a reversed view.
   *
   * @example
   * const tail = SortedMap.of([10, 'a'], [20, 'b']).tailMap(20);
   * tail.toSortedMap().set(5, 'c'); // SortedMap(2) { 5 => "c", 20 => "b" }
   */
  toSortedMap(): SortedMap<K, V>;

  /**
   * The values in the order of their keys, lazily. O(log n) to start, then amortised O(1) a value.
   *
   * @example
   * [...SortedMap.of([10, 'a'], [20, 'b']).values()]; // ['a', 'b']
   */
  values(): SortedIterator<V>;

  /**
   * The entries in order, lazily. O(log n) to start, then amortised O(1) an entry.
   *
   * @example
   * [...SortedMap.of([10, 'a'], [20, 'b']).entries()]; // [[10, 'a'], [20, 'b']]
   */
  entries(): SortedIterator<Entry<K, V>>;

  /**
   * The same as `entries()`. O(log n) to start, then amortised O(1) an entry.
   *
   * @example
   * new Map(SortedMap.of([10, 'a'], [20, 'b'])).get(10); // 'a'
   */
  [Symbol.iterator](): SortedIterator<Entry<K, V>>;

  /**
   * Calls `visit` for each entry in order. Unlike an iterator, it makes no pairs. O(n).
   *
   * @example
   * const seen: string[] = [];
   * SortedMap.of([10, 'a'], [20, 'b']).forEach((value, key) => seen.push(key + value));
   * seen; // ['10a', '20b']
   */
  forEach(visit: (value: V, key: K, view: SortedMapView<K, V>) => void): void;

  /**
   * Folds the entries in order, starting from `initial`. O(n).
   *
   * @example
   * SortedMap.of(['a', 1], ['b', 2]).reduce((sum, value) => sum + value, 0); // 3
   */
  reduce<R>(step: (total: R, value: V, key: K) => R, initial: R): R;

  /**
   * Whether any entry passes `test`. Stops at the first that does. O(n).
   *
   * @example
   * SortedMap.of([10, 'a'], [20, 'b']).some((value) => value === 'b'); // true
   */
  some(test: (value: V, key: K) => unknown): boolean;

  /**
   * Whether all entries pass `test`. Stops at the first that does not. O(n).
   *
   * @example
   * SortedMap.of([10, 'a'], [20, 'b']).every((_, key) => key < 20); // false
   */
  every(test: (value: V, key: K) => unknown): boolean;

  /**
   * The first entry that passes `test`, or `undefined` if none does. O(n).
   *
   * @example
   * SortedMap.of([10, 'a'], [20, 'b']).find((value) => value === 'b'); // [20, 'b']
   */
  find<W extends V>(test: (value: V, key: K) => value is W): Entry<K, W> | undefined;
  find(test: (value: V, key: K) => unknown): Entry<K, V> | undefined;

  /**
   * A map of the entries that pass `test`. A map gives itself if all do. O(n).
   *
   * @example
   * SortedMap.of([10, 'a'], [20, 'b']).filter((value) => value !== 'a').toArray(); // [[20, 'b']]
   */
  filter<W extends V>(test: (value: V, key: K) => value is W): SortedMap<K, W>;
  filter(test: (value: V, key: K) => unknown): SortedMap<K, V>;

  /**
   * A map of the entries that pass `test`, and a map of the rest. O(n).
   *
   * @example
   * const [odd, even] = SortedMap.of(['a', 1], ['b', 2]).partition((value) => value % 2);
   * [odd.firstKey(), even.firstKey()]; // ['a', 'b']
   */
  partition(
    test: (value: V, key: K) => unknown,
  ): [passed: SortedMap<K, V>, failed: SortedMap<K, V>];

  /**
   * A map with the same keys and converted values. A map gives itself if no value changes. O(n),
   * with no comparisons.
   *
   * @example
   * SortedMap.of(['a', 1]).mapValues((value) => value * 10); // SortedMap(1) { "a" => 10 }
   */
  mapValues<W>(convert: (value: V, key: K) => W): SortedMap<K, W>;

  /**
   * The changes that turn this into `next`, in this one's order. O(n + m), but shared subtrees are
   * skipped: between versions of one map, d changes cost O(d log n).
   *
   * @example
   * const map = SortedMap.of([10, 'a'], [20, 'b']);
   * map.diff(map.set(20, 'c')); // [{ type: 'update', key: 20, previous: 'b', value: 'c' }]
   */
  diff(next: Iterable<Entry<K, V>>, options?: DiffOptions<K, V>): Change<K, V>[];

  /**
   * Whether `diff` would find no change. O(n), or O(d log n) between versions d writes apart.
   *
   * @example
   * const map = SortedMap.of([10, 'a'], [20, 'b']);
   * map.equals(map.delete(10).set(10, 'a')); // true
   */
  equals(other: Iterable<Entry<K, V>>, options?: DiffOptions<K, V>): boolean;

  /**
   * The entries in a new array, or what `convert` makes of each. O(n).
   *
   * @example
   * SortedMap.of([2, 'b'], [1, 'a']).toArray(); // [[1, 'a'], [2, 'b']]
   * SortedMap.of([2, 'b'], [1, 'a']).toArray((value, key) => value + key); // ['a1', 'b2']
   */
  toArray(): Entry<K, V>[];
  toArray<U>(convert: (value: V, key: K) => U): U[];

  /**
   * The entries as an array, which is what `JSON.stringify` writes. `sortwood/codec` also keeps the
   * order and the types of the keys. O(n).
   *
   * @example
   * JSON.stringify(SortedMap.of([10, 'a'], [20, 'b'])); // '[[10,"a"],[20,"b"]]'
   */
  toJSON(): Entry<K, V>[];
}
