import { combineReducers } from '@reduxjs/toolkit';
import { createMigrate } from 'redux-persist';
import { createCodec } from 'sortwood/codec';
import { validate } from 'sortwood/inspect';
import { createSortedEntityAdapter, persistTransform } from 'sortwood/redux';
import { describe, expect, test } from 'vitest';
import { memoryStorage, visit } from './support/persisted.js';
import { sliceOf, watchConsole } from './support/stores.js';

const takeLogs = watchConsole();

const before = createSortedEntityAdapter({ name: 'todos', sortComparer: (a, b) => a.due - b.due });
const codecOf = ({ comparators }) => createCodec({ comparators });
const old = [1, 2, 3].map((id) => ({ id, due: id % 3 }));

function release(adapter, version, migrations = {}) {
  const user = (state = 'nobody', { type }) => (type === 'signedIn' ? 'Ada' : state);
  return {
    reducer: combineReducers({ todos: sliceOf(adapter).reducer, user }),
    transforms: [persistTransform(codecOf(adapter))],
    version,
    migrate: createMigrate(migrations),
  };
}

async function firstRelease() {
  const storage = memoryStorage();
  const actions = [{ type: 'items/setAll', payload: old }, { type: 'signedIn' }];
  await visit(storage, release(before, 1), actions);
  return storage;
}

describe.each([
  ['gives NaN', (a, b) => a.priority - b.priority, (id) => -id],
  ['throws', (a, b) => a.priority.level - b.priority.level, (id) => ({ level: -id })],
])('with a new sortComparer that %s on the saved entities', (_, sortComparer, priorityOf) => {
  const todos = createSortedEntityAdapter({ name: 'todos', sortComparer });
  const { selectAll, selectIds, selectSorted } = todos.getSelectors();
  const mend = (todo) => ({ ...todo, priority: priorityOf(todo.id) });

  test.each(
    Object.entries({
      setAll: (state) => todos.setAll(state, selectAll(state).map(mend)),
      getInitialState: (state) => todos.getInitialState({}, selectAll(state).map(mend)),
      updateMany: (state) =>
        todos.updateMany(
          state,
          selectIds(state).map((id) => ({ id, changes: mend({ id }) })),
        ),
      'setOne of each': (state) =>
        selectSorted(state).reduce((next, todo) => todos.setOne(next, mend(todo)), state),
      'byId.mapValues': (state) => ({ ...state, byId: state.byId.mapValues(mend) }),
    }),
  )('a migration by %s runs, and both slices load in the new order', async (_, migrate) => {
    const storage = await firstRelease();
    const second = () =>
      release(todos, 2, { 2: (root) => ({ ...root, todos: migrate(root.todos) }) });
    const { loaded } = await visit(storage, second());
    expect(loaded.user).toBe('Ada');
    expect(selectAll(loaded.todos)).toEqual(old.map(mend).reverse());

    const { state } = await visit(storage, second(), [
      { type: 'items/addOne', payload: mend({ id: 4 }) },
    ]);
    expect(state.todos.sorted.compare).toBe(todos.comparators.todos);
    expect(selectIds(state.todos)).toEqual([4, 3, 2, 1]);
    validate(state.todos.sorted);
  });

  test('with no migration the entities stay, in order of id, and a write warns once', async () => {
    const storage = await firstRelease();
    const actions = [2, 9].map((id) => ({ type: 'items/removeOne', payload: id }));
    await visit(storage, release(todos, 1), actions);
    expect(takeLogs()).toEqual([expect.stringMatching(/sortComparer of "todos" cannot order/)]);
    expect(selectIds((await visit(storage, release(before, 1))).loaded.todos)).toEqual([3, 1]);
  });
});

test('a migration that writes one entity at a time sorts once', () => {
  let asked = 0;
  const sortComparer = (a, b) => (asked++, a.priority - b.priority);
  const todos = createSortedEntityAdapter({ name: 'todos', sortComparer });
  const ids = Array.from({ length: 500 }, (_, id) => id);
  const text = codecOf(before).stringify(
    before.getInitialState(
      {},
      ids.map((id) => ({ id, due: id })),
    ),
  );
  let state = codecOf(todos).parse(text);
  for (const id of ids) state = todos.updateOne(state, { id, changes: { priority: -id } });
  expect(todos.getSelectors().selectIds(state)).toEqual(ids.toReversed());
  expect(asked).toBeLessThan(20 * ids.length);
});
