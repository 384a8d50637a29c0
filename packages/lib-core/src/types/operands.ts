import type { NaturalKey } from '../order/types.js';
import type { Entry } from './common.js';
import type { SortedMapView } from './map-view.js';
import type { SortedMultisetView } from './multiset.js';
import type { SortedSetView } from './set-view.js';

/** Entries that need no `compare`: they have natural keys, or an order of their own. */
export type OrderedEntries<K, V> =
  SortedMapView<K, V> | (Iterable<Entry<K, V>> & Iterable<Entry<NaturalKey, unknown>>);

/** Items that need no `compare`: they are natural keys, or have an order of their own. */
export type OrderedItems<T> =
  SortedSetView<T> | SortedMultisetView<T> | (Iterable<T> & Iterable<NaturalKey>);

export type EntriesAdvice =
  '[key, value] pairs, such as Object.entries(object); for keys with no natural order, pass { compare }';
export type ItemsAdvice = 'an iterable; for items with no natural order, pass { compare }';

/** The other side of an operation on a map's keys: a set of keys, a map, or any pairs. */
export type MapOrSetOfKeys<K> = SortedSetView<K> | ReadonlySet<K> | Iterable<Entry<K, unknown>>;

/** The other side of an operation on a set: any iterable, or else an object that is like a set. */
export type Items<T> =
  | Iterable<T>
  | {
      readonly size: number;
      has(item: T): boolean;
      keys(): Iterator<T, unknown, undefined>;
      readonly [Symbol.iterator]?: never;
    };

/** Arguments that no call can give. */
export type NoNew<Advice extends string, T> = unknown[] & Record<Advice, T>;
