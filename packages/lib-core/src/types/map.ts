import type { Bounds, Change, Entry } from './common.js';
import type { SortedMapBuilder } from './map-builder.js';
import type { SortedMapView } from './map-view.js';
import type { MapOrSetOfKeys } from './operands.js';

export type { SortedMapBuilder };
export type { SortedMapFactory } from './map-factory.js';

/**
 * An immutable map, sorted by key. A write gives a new map that shares most of its structure with
 * this one, or gives this one if nothing changed. Where `other` is not a sortwood map or set in the
 * same order, it is sorted first, in O(m log m).
 */
export interface SortedMap<K, V> extends SortedMapView<K, V> {
  /**
   * A map in which `key` has `value`. If a key that ties is already stored, that key stays.
   * O(log n).
   *
   * @example
   * SortedMap.of([2, 'b']).set(1, 'a'); // SortedMap(2) { 1 => "a", 2 => "b" }
   */
  set(key: K, value: V): SortedMap<K, V>;

  /**
   * A map without `key`. O(log n).
   *
   * @example
   * SortedMap.of([10, 'a'], [20, 'b']).delete(10); // SortedMap(1) { 20 => "b" }
   */
  delete(key: K | null | undefined): SortedMap<K, V>;

  /**
   * An empty map with the same order. O(1).
   *
   * @example
   * SortedMap.of([10, 'a'], [20, 'b']).clear(); // SortedMap(0) {}
   */
  clear(): SortedMap<K, V>;

  /**
   * A map in which `key` has what `change` makes of its value. `undefined` means "none" both ways:
   * `change` gets it for an absent key, and returns it to delete. O(log n), in one search.
   *
   * @example
   * SortedMap.of(['oak', 1]).update('oak', (count = 0) => count + 1).get('oak'); // 2
   */
  update(key: K, change: (value: V | undefined) => V | undefined): SortedMap<K, V>;

  /**
   * A map with each of `entries` set in turn. O(m log(n + m)).
   *
   * @example
   * SortedMap.of([1, 'a']).setAll(new Map([[2, 'b']])); // SortedMap(2) { 1 => "a", 2 => "b" }
   */
  setAll(entries: Iterable<Entry<K, V>>): SortedMap<K, V>;

  /**
   * A map without any of `keys`. O(m log n).
   *
   * @example
   * SortedMap.of([10, 'a'], [20, 'b']).deleteAll([10, 99]); // SortedMap(1) { 20 => "b" }
   */
  deleteAll(keys: Iterable<K | null | undefined>): SortedMap<K, V>;

  /**
   * A map without the keys within `bounds`. O(log n), however many go.
   *
   * @example
   * SortedMap.of([10, 'a'], [20, 'b']).deleteRange({ lt: 20 }); // SortedMap(1) { 20 => "b" }
   */
  deleteRange(bounds: Bounds<K>): SortedMap<K, V>;

  /**
   * The first entry, or `undefined` if there is none, and the map without it. O(log n).
   *
   * @example
   * const [first, rest] = SortedMap.of([10, 'a'], [20, 'b']).pollFirst();
   * [first, rest.size]; // [[10, 'a'], 1]
   */
  pollFirst(): [first: Entry<K, V> | undefined, rest: SortedMap<K, V>];

  /**
   * The last entry, or `undefined` if there is none, and the map without it. O(log n).
   *
   * @example
   * const [last, rest] = SortedMap.of([10, 'a'], [20, 'b']).pollLast();
   * [last, rest.size]; // [[20, 'b'], 1]
   */
  pollLast(): [last: Entry<K, V> | undefined, rest: SortedMap<K, V>];

  /**
   * The map before `key`, the entry at it if any, and the map after it. O(log n).
   *
   * @example
   * const [below, exact, above] = SortedMap.of([10, 'a'], [20, 'b']).split(20);
   * [below.size, exact, above.size]; // [1, [20, 'b'], 0]
   */
  split(key: K): [below: SortedMap<K, V>, exact: Entry<K, V> | undefined, above: SortedMap<K, V>];

  /**
   * The entries of both maps. For a key in both, the value is `other`'s, or what `combine` gives.
   * O(m log(n/m + 1)), where m is the smaller size.
   *
   * @example
   * const stock = SortedMap.of(['ash', 1], ['oak', 2]);
   * stock.union(SortedMap.of(['oak', 5]), (mine, theirs) => mine + theirs).get('oak'); // 7
   */
  union(other: Iterable<Entry<K, V>>, combine?: (mine: V, theirs: V, key: K) => V): SortedMap<K, V>;

  /**
   * The entries whose keys are also in `other`, with this map's values or what `combine` gives.
   * Without `combine`, `other` may be a set of keys. O(m log(n/m + 1)), where m is the smaller
   * size.
   *
   * @example
   * SortedMap.of([10, 'a'], [20, 'b']).intersection(SortedSet.of(20, 30)).toArray(); // [[20, 'b']]
   */
  intersection(other: MapOrSetOfKeys<K>): SortedMap<K, V>;
  intersection<W, R = V>(
    other: Iterable<Entry<K, W>>,
    combine: (mine: V, theirs: W, key: K) => R,
  ): SortedMap<K, R>;

  /**
   * The entries whose keys are not in `other`, a map or a set of keys. O(m log(n/m + 1)), where m
   * is the smaller size.
   *
   * @example
   * SortedMap.of([10, 'a'], [20, 'b']).difference(SortedSet.of(20, 30)).toArray(); // [[10, 'a']]
   */
  difference(other: MapOrSetOfKeys<K>): SortedMap<K, V>;

  /**
   * The entries whose keys are in just one of the two maps. O(m log(n/m + 1)), where m is the
   * smaller size.
   *
   * @example
   * const map = SortedMap.of([10, 'a'], [20, 'b']);
   * map.symmetricDifference(SortedMap.of([20, 'x'], [30, 'c'])).toArray(); // [[10, 'a'], [30, 'c']]
   */
  symmetricDifference(other: Iterable<Entry<K, V>>): SortedMap<K, V>;

  /**
   * A map with `changes` applied in turn: an add or update sets, and a delete deletes. `previous`
   * is not checked. O(m log(n + m)).
   *
   * @example
   * const before = SortedMap.of([10, 'a'], [20, 'b']);
   * const after = before.delete(10).set(30, 'c');
   * before.patch(before.diff(after)).equals(after); // true
   */
  patch(changes: Iterable<Change<K, V>>): SortedMap<K, V>;

  /**
   * A builder that starts with these entries, and never changes this map. O(1).
   *
   * @example
   * SortedMap.of([10, 'a'], [20, 'b']).toBuilder().delete(10).build(); // SortedMap(1) { 20 => "b" }
   */
  toBuilder(): SortedMapBuilder<K, V>;

  /**
   * The map that results from `change`'s writes to a builder. O(log n) a write.
   *
   * @example
   * const map = SortedMap.of([10, 'a'], [20, 'b']);
   * map.edit((builder) => builder.delete(10).set(20, 'c')); // SortedMap(1) { 20 => "c" }
   */
  edit(change: (builder: SortedMapBuilder<K, V>) => void): SortedMap<K, V>;
}
