import { combineReducers } from '@reduxjs/toolkit';
import {
  FLUSH,
  PAUSE,
  PERSIST,
  persistReducer,
  persistStore,
  REGISTER,
  REHYDRATE,
} from 'redux-persist';
import levelTwo from 'redux-persist/lib/stateReconciler/autoMergeLevel2.js';
import { SortedMap, SortedSet } from 'sortwood';
import { persistTransform } from 'sortwood/redux';
import { describe, expect, test } from 'vitest';
import { codec, items, notes, reducers, script, todos } from './support/app.js';
import { checkedStore, watchConsole } from './support/stores.js';

watchConsole();

const autoMergeLevel2 = levelTwo.default ?? levelTwo;

function memoryStorage(text = null) {
  const storage = {
    text,
    getItem: async () => storage.text,
    setItem: async (_key, value) => void (storage.text = value),
    removeItem: async () => void (storage.text = null),
  };
  return storage;
}

/** Starts the program on `storage`, and resolves once redux-persist has loaded what is there. */
async function start(
  storage,
  { reducer = combineReducers(reducers), onError = () => {}, ...config } = {},
) {
  const errors = [];
  const watch = (api) => (next) => (action) => {
    if (action.type === REHYDRATE && action.err) {
      errors.push(action.err);
      onError(api);
    }
    return next(action);
  };
  const transforms = [persistTransform(codec)];
  const store = checkedStore(
    persistReducer({ key: 'app', storage, transforms, timeout: 0, ...config }, reducer),
    { check: { ignoredActions: [FLUSH, PERSIST, REGISTER, REHYDRATE] }, more: [watch] },
  );
  const persistor = await new Promise((resolve) => {
    const persistor = persistStore(store, null, () => resolve(persistor));
  });
  return { store, persistor, errors };
}

async function afterScript(config?) {
  const storage = memoryStorage();
  const { store, persistor } = await start(storage, config);
  script.forEach(store.dispatch);
  await persistor.flush();
  return { storage, state: store.getState() };
}

test('a restarted store has the same state, and goes on from it', async () => {
  const { storage, state } = await afterScript();
  const { store, errors } = await start(storage);
  expect(errors).toEqual([]);
  expect(store.getState()).toStrictEqual(state);
  const { byId, sorted } = store.getState().items;
  expect(sorted.first()).toBe(byId.get('b'));

  store.dispatch(items.actions.updateOne({ id: 'a', changes: { rank: 0 } }));
  store.dispatch(notes.actions.redo());
  expect(todos.getSelectors().selectIds(store.getState().items)).toEqual(['a', 'b']);
  expect([...store.getState().notes.present.keys()]).toEqual([2, 10]);
});

test('an adapter’s slice can be persisted by itself, field by field', async () => {
  const config = { reducer: items.reducer };
  const { storage, state } = await afterScript(config);
  const { store } = await start(storage, config);
  expect(store.getState()).toStrictEqual(state);
  store.dispatch(items.actions.removeOne('b'));
  expect(todos.getSelectors().selectIds(store.getState())).toEqual(['a']);
});

describe('with autoMergeLevel2', () => {
  const config = { stateReconciler: autoMergeLevel2 };

  test('plain slices come back whole, and gain the fields added since', async () => {
    const slices = { ...reducers, notes: combineReducers({ history: notes.reducer }) };
    const { storage, state } = await afterScript({ ...config, reducer: combineReducers(slices) });
    const book = (slice, action) => slice ?? { ...reducers.book(slice, action), added: 1 };
    const { store } = await start(storage, {
      ...config,
      reducer: combineReducers({ ...slices, book }),
    });
    expect(store.getState()).toStrictEqual({ ...state, book: { ...state.book, added: 1 } });
  });

  test('a slice that is itself a history is spread into a plain object, as the docs warn', async () => {
    const { storage } = await afterScript();
    const { store, persistor } = await start(storage, config);
    persistor.pause();
    expect(SortedMap.is(store.getState().notes.present)).toBe(false);
  });
});

describe.each([
  ['cut short', (text) => text.slice(0, -9), codec, /^persistTransform: cannot load "items"\./],
  ['of an unknown comparator', (text) => text, undefined, /cannot load "items"\..*todos/],
])('storage that is %s', (_, damage, codec, message) => {
  async function damaged() {
    const { storage } = await afterScript();
    const slices = JSON.parse(storage.text);
    slices.items = JSON.stringify({ $sortwood: damage(JSON.parse(slices.items).$sortwood) });
    return memoryStorage(JSON.stringify(slices));
  }
  const transforms = [persistTransform(codec)];

  test('loads nothing and reports why, and then redux-persist writes over it', async () => {
    const storage = await damaged();
    const before = storage.text;
    const { store, persistor, errors } = await start(storage, { transforms, blacklist: ['items'] });
    expect(errors.map(({ message }) => message)).toEqual([expect.stringMatching(message)]);
    expect(store.getState()).toMatchObject(combineReducers(reducers)(undefined, { type: '' }));
    await persistor.flush();
    expect(storage.text).not.toBe(before);
  });

  test('is kept by pausing on the error', async () => {
    const storage = await damaged();
    const before = storage.text;
    const onError = ({ dispatch }) => dispatch({ type: PAUSE });
    const { store, persistor } = await start(storage, { transforms, onError });
    script.forEach(store.dispatch);
    await persistor.flush();
    expect(storage.text).toBe(before);
  });
});

test('what was stored without the transform reaches migrate as it is', async () => {
  const old = { items: { ids: ['a'], entities: { a: { id: 'a', rank: 1 } } }, theme: 'dark' };
  const storage = memoryStorage();
  await (
    await start(storage, { reducer: (state) => (state?.items ? state : old), transforms: [] })
  ).persistor.flush();

  const migrate = async (state) => ({
    ...state,
    items: todos.getInitialState({}, state.items.entities),
  });
  const reducer = combineReducers({ items: items.reducer, theme: (state = 'light') => state });
  const { store } = await start(storage, { reducer, migrate });
  expect(store.getState().theme).toBe('dark');
  expect([...store.getState().items.sorted]).toEqual([{ id: 'a', rank: 1 }]);
});

test.each([null, 0, 'text', { $sortwood: 'a field' }, [new Date(0)], SortedSet.of(2n), undefined])(
  'the slice %o comes back under the default codec',
  (slice) => {
    const transform = persistTransform();
    const text = JSON.stringify(transform.in(slice, 'slice'));
    expect(transform.out(text && JSON.parse(text), 'slice')).toStrictEqual(slice);
  },
);

test('a slice that cannot be saved is an error that says where', () => {
  const slice = { handlers: SortedMap.of(['click', () => {}]) };
  expect(() => persistTransform().in(slice, 'ui')).toThrow(
    /^persistTransform: cannot save "ui"\..*handlers/,
  );
});

test('options are refused in place of a codec', () => {
  expect(() => persistTransform({ whitelist: [] })).toThrow(/^persistTransform: expected a codec/);
});
