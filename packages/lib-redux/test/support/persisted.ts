import { combineReducers } from '@reduxjs/toolkit';
import { FLUSH, PERSIST, persistReducer, persistStore, REGISTER, REHYDRATE } from 'redux-persist';
import levelTwo from 'redux-persist/lib/stateReconciler/autoMergeLevel2.js';
import { persistTransform } from 'sortwood/redux';
import { codec, reducers, script } from './app.js';
import { checkedStore } from './stores.js';

export const autoMergeLevel2 = levelTwo.default ?? levelTwo;

export function memoryStorage(text = null) {
  const storage = {
    text,
    getItem: async () => storage.text,
    setItem: async (_key, value) => void (storage.text = value),
    removeItem: async () => void (storage.text = null),
  };
  return storage;
}

/** Starts the program on `storage`, and resolves once redux-persist has loaded what is there. */
export async function start(
  storage,
  { reducer = combineReducers(reducers), check = {}, ...config } = {},
) {
  const transforms = [persistTransform(codec)];
  const store = checkedStore(
    persistReducer({ key: 'app', storage, transforms, timeout: 0, ...config }, reducer),
    { check: { ignoredActions: [FLUSH, PERSIST, REGISTER, REHYDRATE], ...check } },
  );
  const persistor = await new Promise((resolve) => {
    const persistor = persistStore(store, null, () => resolve(persistor));
  });
  return { store, persistor };
}

/** One visit: loads, dispatches `actions` and saves. Gives the state as loaded, and at the end. */
export async function visit(storage, config?, actions = []) {
  const { store, persistor } = await start(storage, config);
  const loaded = store.getState();
  actions.forEach(store.dispatch);
  await persistor.flush();
  return { loaded, state: store.getState() };
}

export async function afterScript(config?) {
  const storage = memoryStorage();
  const { state } = await visit(storage, config, script);
  return { storage, state };
}
