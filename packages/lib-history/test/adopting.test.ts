import { combineReducers, legacy_createStore as createStore } from '@reduxjs/toolkit';
import { createMigrate, persistReducer, persistStore } from 'redux-persist';
import reduxUndo, { ActionCreators } from 'redux-undo';
import { createCodec } from 'sortwood/codec';
import { undoable, UndoHistory } from 'sortwood/history';
import { persistTransform } from 'sortwood/redux';
import { expect, test } from 'vitest';
import { readAll } from './model.js';

const counter = (count = 0, action) => (action.type === 'up' ? count + 1 : count);
const UP = { type: 'up' };
const withReduxUndo = reduxUndo.default ?? reduxUndo;

/** Opens an app on `texts`, dispatches, and saves. Gives the slice as the first render saw it. */
async function run(texts, count, config, actions = []) {
  const storage = {
    getItem: async (key) => texts.get(key),
    setItem: async (key, text) => void texts.set(key, text),
  };
  const settings = { key: 'root', storage, timeout: 0, ...config };
  const store = createStore(persistReducer(settings, combineReducers({ count })));
  let persistor;
  await new Promise((resolve) => (persistor = persistStore(store, null, resolve)));
  const first = store.getState().count;
  actions.forEach(store.dispatch);
  await persistor.flush();
  return first;
}

test.each([
  ['a bare slice', counter, UndoHistory.of, [2]],
  ["redux-undo's history", withReduxUndo(counter), UndoHistory.from, [0, 1, 2]],
])(
  'a migration makes %s that redux-persist saved a history by the first render',
  async (_, old, convert, states) => {
    const texts = new Map();
    await run(texts, old, {}, [UP, UP]);

    const { reducer } = undoable(counter, { name: 'count' });
    const config = {
      version: 1,
      transforms: [persistTransform(createCodec())],
      migrate: createMigrate({ 1: (state) => ({ ...state, count: convert(state.count) }) }),
    };
    expect(readAll(await run(texts, reducer, config, [UP]))).toMatchObject({ present: 2, states });
    expect(readAll(await run(texts, reducer, config)).states).toEqual([...states, 3]);
  },
);

test("a history from redux-undo's state has its redo steps in the same order", () => {
  const script = [{ type: 'start' }, UP, UP, UP, ActionCreators.jump(-2)];
  const history = UndoHistory.from(script.reduce(withReduxUndo(counter), undefined));
  expect(readAll(history)).toMatchObject({ states: [0, 1, 2, 3], index: 1 });
});
