/* global expect, test */
/* eslint-disable @typescript-eslint/no-require-imports -- This project is CommonJS on purpose. */
const { configureStore, createSlice } = require('@reduxjs/toolkit');
const { SortedMap, SortedMultiset, SortedSet } = require('sortwood');
const { createCodec } = require('sortwood/codec');
const { UndoHistory } = require('sortwood/history');
const { withLeafSize } = require('sortwood/inspect');
const { createSortedEntityAdapter, serializableCheck } = require('sortwood/redux');
const { differentCases, equalCases, reorderedCases } = require('./cases.cjs');

const library = { SortedMap, SortedMultiset, SortedSet, UndoHistory, withLeafSize };

test.each(equalCases(library))('equal %s are equal', (_, values) => {
  for (const value of values) {
    expect(value).toEqual(values[0]);
    expect(values[0]).toStrictEqual(value);
  }
});

test.each([...differentCases(library), ...reorderedCases(library)])('%s differ', (_, a, b) => {
  expect(a).not.toEqual(b);
  expect(b).not.toEqual(a);
  expect(a).not.toStrictEqual(b);
  expect({ held: [a] }).not.toEqual({ held: [b] });
});

test('a failure shows the entries that differ', () => {
  const compare = () => expect(SortedMap.of([1, 'mine'])).toEqual(SortedMap.of([1, 'theirs']));
  expect(compare).toThrow(/theirs[^]*mine/);
});

test('the other matchers see the contents', () => {
  expect(SortedSet.of(1, 2)).toContain(2);
  expect(SortedSet.of(1)).toBeInstanceOf(SortedSet);
  expect({ map: SortedMap.of([1, 2]) }).toMatchObject({ map: SortedMap.of([1, 2]) });
  expect({ map: SortedMap.of([1, 2]) }).not.toMatchObject({ map: SortedMap.of([1, 3]) });
});

test('a store’s state is saved and loaded inside Jest’s sandbox', () => {
  const todos = createSortedEntityAdapter({ sortComparer: (a, b) => a.due - b.due });
  const { reducer, actions } = createSlice({
    name: 'todos',
    initialState: todos.getInitialState({ days: UndoHistory.of(SortedSet.of(new Date(0))) }),
    reducers: { added: todos.addMany },
  });
  const store = configureStore({
    reducer,
    middleware: (getDefault) => getDefault({ serializableCheck }),
  });
  store.dispatch(
    actions.added([
      { id: 1, due: 9 },
      { id: 2, due: 3 },
    ]),
  );

  const codec = createCodec({ comparators: todos.comparators });
  const loaded = codec.parse(codec.stringify(store.getState()));
  expect(loaded).toStrictEqual(store.getState());
  expect(todos.getSelectors().selectIds(loaded)).toEqual([2, 1]);
});
