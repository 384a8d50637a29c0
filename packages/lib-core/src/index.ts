export { invert } from './collections/invert.js';
export { SortedMap } from './collections/map-factory.js';
export { SortedMultiset } from './collections/multiset-factory.js';
export { SortedSet } from './collections/set-factory.js';
export { Order } from './order/order.js';

export type { Comparator, NaturalKey } from './order/types.js';
export type {
  Bounds,
  Change,
  DiffOptions,
  Entry,
  Inclusivity,
  Neighbors,
  Options,
  Prefix,
  SetChange,
  SetDiffOptions,
  SortedIterator,
} from './types/common.js';
export type { SortedMapView } from './types/map-view.js';
export type { SortedMapBuilder } from './types/map.js';
export type { SortedMultisetView } from './types/multiset.js';
export type { SortedSetView } from './types/set-view.js';
export type { SortedSetBuilder } from './types/set.js';
