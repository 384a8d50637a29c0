import type { Comparator } from '../order/types.js';
import type { SortedMap } from '../types/map.js';
import type { SortedSet } from '../types/set.js';

/** Any map, set or multiset, or a view of one, whose entries suit `(value: V, key: K) => …`. */
export interface Reducible<K, V> {
  /** Its order, which tells it from a built-in collection. */
  readonly compare: Comparator<never>;
  /** Where the types of its keys and values are read from. */
  readonly forEach: (visit: (value: V, key: K) => void) => void;
}

// Overloads for a map and a set would read better, but TypeScript infers nothing through an
// overloaded function that is passed to another, such as `createSelector`.
/** A map or a set, or a view of one. A set's item is both its value and its key. */
export type MapOrSet<K, V, IfSet> = Reducible<K, V> & {
  /** Tells it from a multiset. */
  readonly diff: unknown;
  /** Tells a set from a map. */
  readonly toSortedSet?: IfSet;
};

/** Some of the entries of a `MapOrSet`: a map of a map's, and a set of a set's. */
export type Subset<K, V, IfSet> = unknown extends IfSet ? SortedMap<K, V> : SortedSet<V>;
