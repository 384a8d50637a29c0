import { readFileSync } from 'node:fs';
import { combineReducers } from '@reduxjs/toolkit';
import compress from 'redux-persist-transform-compress';
import { createBlacklistFilter } from 'redux-persist-transform-filter';
import { SortedMap, SortedMultiset, SortedSet } from 'sortwood';
import { persistTransform } from 'sortwood/redux';
import { describe, expect, test } from 'vitest';
import { codec, items, notes, reducers, todos } from './support/app.js';
import { afterScript, autoMergeLevel2, memoryStorage, start, visit } from './support/persisted.js';
import { watchConsole } from './support/stores.js';

watchConsole();

test('a restarted store has the same state, and goes on from it', async () => {
  const { storage, state } = await afterScript();
  const { store } = await start(storage);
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

test('what the first release stored still loads', async () => {
  const url = new URL('fixtures/redux-persist-format-1.json', import.meta.url);
  const { loaded } = await visit(memoryStorage(readFileSync(url, 'utf8')), {
    version: 1,
    check: { ignoredPaths: ['book'] },
  });
  expect(todos.getSelectors().selectIds(loaded.items)).toEqual(['b', 7, 'a']);
  expect(loaded.items.sorted.compare).toBe(todos.comparators.todos);
  expect(loaded.book).toStrictEqual({
    prices: SortedMap.of([10, 2n], [2, NaN]),
    sizes: SortedMultiset.of(1, 1),
    days: SortedSet.of(new Date(5)),
  });
  expect(loaded.notes.present.toArray()).toEqual([[10, 'ten']]);
  expect(loaded.notes.redo().present.get(2)).toBe('two');
});

describe.each([
  ['a filter', []],
  ['a filter, and compression after', [(compress.default ?? compress)()]],
])('listed after %s', (_, after) => {
  const signedIn = {
    token: 'secret',
    seen: SortedSet.of(2, 1),
    todos: todos.getInitialState({}, [{ id: 1, rank: 1 }]),
  };
  const reducer = combineReducers({
    user: (state = {}, { type }) => (type === 'signedIn' ? signedIn : state),
  });
  const config = () => ({
    reducer,
    transforms: [createBlacklistFilter('user', ['token']), persistTransform(codec), ...after],
  });

  test('the token is not stored, and the collections beside it come back', async () => {
    const storage = memoryStorage();
    await visit(storage, config(), [{ type: 'signedIn' }]);
    expect(storage.text).not.toContain('secret');
    expect(storage.text.includes('SortedSet')).toBe(after.length === 0);
    const { loaded } = await visit(storage, config());
    expect(loaded.user).toStrictEqual({ seen: signedIn.seen, todos: signedIn.todos });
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

test('called by hand, it throws an error that says what cannot be saved', () => {
  const slice = { handlers: SortedMap.of(['click', () => {}]) };
  expect(() => persistTransform().in(slice, 'ui')).toThrow(
    /^persistTransform: cannot save "ui"\..*handlers/,
  );
});

test('options are refused in place of a codec', () => {
  expect(() => persistTransform({ whitelist: [] })).toThrow(/^persistTransform: expected a codec/);
});

test.each([
  [{ whitelist: [] }, /unknown property "whitelist"/],
  [{ only: 'book' }, /only to be an array/],
  [{ onError: true }, /onError to be a function/],
  [{ reducer: {} }, /reducer to be a function/],
])('the options %j are refused', (options, message) => {
  expect(() => persistTransform(codec, options)).toThrow(message);
});
