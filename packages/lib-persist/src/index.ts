export { indexedDbStorage } from './storages/indexed-db.js';
export { keyValueStorage } from './storages/key-value.js';
export { openSaved } from './open.js';

export type {
  KeyValueStore,
  Saved,
  SavedConnection,
  SavedLog,
  SavedOptions,
  SavedStorage,
} from './types.js';
