export { createSortedEntityAdapter } from './adapter.js';
export { devTools } from './dev-tools.js';
export { persistTransform, type PersistTransformOptions } from './persist.js';
export { updateQueryData } from './query.js';
export { savedSlices } from './saved-slices.js';
export { serializableCheck } from './serializable.js';

export type {
  SortedEntityAdapter,
  SortedEntityAdapterOptions,
  SortedEntitySelectors,
  SortedEntityState,
} from './types.js';
