import { createNextState, createSelectorCreator, lruMemoize } from '@reduxjs/toolkit';
import { createSortedEntityAdapter } from 'sortwood/redux';
import { expect, test } from 'vitest';
import { watchConsole } from './support/stores.js';

watchConsole();

const todos = createSortedEntityAdapter({ sortComparer: (a, b) => a.rank - b.rank });
const start = todos.getInitialState(
  { loading: false },
  [1, 2, 3].map((id) => ({ id, rank: id * 10 })),
);
const rank = (state, id, rank) => todos.updateOne(state, { id, changes: { rank } });

test('selectSorted gives the set itself', () => {
  expect(todos.getSelectors().selectSorted(start)).toBe(start.sorted);
  expect(todos.getSelectors((root) => root.todos).selectSorted({ todos: start })).toBe(
    start.sorted,
  );
});

test.each(['selectAll', 'selectIds', 'selectEntities'])(
  '%s builds nothing when another field changes',
  (name) => {
    const select = todos.getSelectors()[name];
    expect(select({ ...start, loading: true })).toBe(select(start));
    expect(select.recomputations()).toBe(1);
  },
);

test('selectIds gives the same array until the order changes', () => {
  const { selectIds } = todos.getSelectors();
  const ids = selectIds(start);
  expect(selectIds(rank(start, 2, 25))).toBe(ids);
  expect(selectIds(rank(start, 2, 35))).toEqual([1, 3, 2]);
  expect(ids).toEqual([1, 2, 3]);
});

test('selectIds follows the change when the order stays', () => {
  let calls = 0;
  const adapter = createSortedEntityAdapter({ selectId: (entity) => (calls++, entity.id) });
  const { selectIds } = adapter.getSelectors();
  const state = adapter.getInitialState(
    {},
    Array.from({ length: 10_000 }, (_, id) => ({ id })),
  );
  const ids = selectIds(state);
  const next = adapter.updateOne(state, { id: 77, changes: { done: true } });
  calls = 0;
  expect(selectIds(next)).toBe(ids);
  expect(calls).toBeLessThan(100);
});

test('the ids and the record are frozen, as they are in Redux Toolkit’s state', () => {
  const { selectIds, selectEntities } = todos.getSelectors();
  expect([selectIds(start), selectEntities(start)].map(Object.isFrozen)).toEqual([true, true]);
});

test('selectors see each change to a draft', () => {
  const { selectIds, selectTotal, selectById } = todos.getSelectors((root) => root.todos);
  createNextState({ todos: start }, (root) => {
    expect(selectIds(root)).toEqual([1, 2, 3]);
    todos.removeOne(root.todos, 2);
    expect([selectIds(root), selectTotal(root), selectById(root, 2)]).toEqual([
      [1, 3],
      2,
      undefined,
    ]);
  });
});

test('the createSelector option makes every selector', () => {
  const createSelector = createSelectorCreator(lruMemoize);
  const selectors = todos.getSelectors(undefined, { createSelector });
  for (const select of Object.values(selectors)) expect(select.memoize).toBe(lruMemoize);
  expect(selectors.selectByIds(start, [3, 9, 1]).map(({ id }) => id)).toEqual([3, 1]);
});

test('bad arguments to getSelectors are refused', () => {
  expect(() => todos.getSelectors('todos')).toThrow(/getSelectors: expected selectState/);
  expect(() => todos.getSelectors(undefined, { memoize: 1 })).toThrow(/unknown property "memoize"/);
});
