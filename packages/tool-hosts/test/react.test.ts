// @vitest-environment happy-dom
import { configureStore, createSlice } from '@reduxjs/toolkit';
import { act, createElement, memo, StrictMode, useReducer } from 'react';
import { createRoot } from 'react-dom/client';
import { Provider, shallowEqual, useSelector } from 'react-redux';
import { SortedMap, SortedSet } from 'sortwood';
import { undoable, UndoHistory } from 'sortwood/history';
import { memoGroupBy } from 'sortwood/memo';
import { createSortedEntityAdapter, serializableCheck } from 'sortwood/redux';
import { expect, onTestFinished, test, vi } from 'vitest';
import { create } from 'zustand';
import { useShallow } from 'zustand/react/shallow';
import { kinds } from './support/values.js';

globalThis.IS_REACT_ACT_ENVIRONMENT = true;

/** Renders `element`, and fails the test if React or react-redux has anything to say. */
function render(element) {
  const spies = ['warn', 'error'].map((level) => vi.spyOn(console, level));
  const container = document.createElement('div');
  const root = createRoot(container);
  act(() => root.render(element));
  onTestFinished(() => {
    act(() => root.unmount());
    const warnings = spies.flatMap((spy) => spy.mock.calls);
    vi.restoreAllMocks();
    expect(warnings).toEqual([]);
  });
  return container;
}

function renderWithStore(Component, initialState, reducers) {
  const { reducer, actions } = createSlice({ name: 'app', initialState, reducers });
  const store = configureStore({
    reducer,
    middleware: (getDefault) =>
      getDefault({
        serializableCheck: { ...serializableCheck, warnAfter: Infinity },
        immutableCheck: { warnAfter: Infinity },
      }),
  });
  const page = render(createElement(Provider, { store }, createElement(Component)));
  const send = (name, payload?) => act(() => void store.dispatch(actions[name](payload)));
  return { page, send };
}

test.each(kinds)(
  'react-redux renders $name again when it changes, and only then',
  ({ make, next, read }) => {
    const rendered = [];
    const Reader = () => void rendered.push(read(useSelector((state) => state.held, shallowEqual)));
    const { send } = renderWithStore(
      Reader,
      { held: make(), ticks: 0 },
      {
        ticked: (state) => void state.ticks++,
        changed: (state) => void (state.held = next(state.held)),
      },
    );
    send('ticked');
    send('changed');
    expect(rendered).toEqual([100, read(next(make()))]);
  },
);

test('an adapter’s list renders a changed row alone, and itself only when the order changes', () => {
  const todos = createSortedEntityAdapter({ sortComparer: (a, b) => a.rank - b.rank });
  const { selectIds, selectById } = todos.getSelectors();
  const rendered = [];
  const Row = memo(({ id }) => {
    rendered.push(id);
    return `${id}${useSelector((state) => selectById(state, id)).rank} `;
  });
  function List() {
    rendered.push('list');
    return useSelector(selectIds).map((id) => createElement(Row, { id, key: id }));
  }
  const initial = todos.getInitialState({}, [
    { id: 'a', rank: 1 },
    { id: 'b', rank: 5 },
  ]);
  const { page, send } = renderWithStore(List, initial, { updated: todos.updateOne });
  rendered.length = 0;

  send('updated', { id: 'a', changes: { rank: 2 } });
  expect([page.textContent, rendered.splice(0)]).toEqual(['a2 b5 ', ['a']]);
  send('updated', { id: 'a', changes: { rank: 9 } });
  expect([page.textContent, rendered.splice(0)]).toEqual(['b5 a9 ', ['list', 'a']]);
});

test('a board grouped by memoGroupBy renders only the columns of the card that changed', () => {
  const cards = createSortedEntityAdapter({ sortComparer: (a, b) => a.rank - b.rank });
  const byColumn = memoGroupBy((card) => card.column);
  const rendered = [];
  function Column({ name }) {
    const group = useSelector((state) => byColumn(state.sorted).get(name));
    rendered.push(name);
    return `${name}: ${[...(group ?? [])].map((card) => card.title)}. `;
  }
  const names = ['todo', 'doing', 'done'];
  const Board = () => names.map((name) => createElement(Column, { name, key: name }));
  const initial = cards.getInitialState(
    {},
    [...'abcd'].map((title, id) => ({ id, rank: id, title, column: names[id % 3] })),
  );
  const { page, send } = renderWithStore(Board, initial, { updated: cards.updateOne });
  rendered.length = 0;

  send('updated', { id: 3, changes: { title: 'D' } });
  expect([page.textContent, rendered.splice(0)]).toEqual([
    'todo: a,D. doing: b. done: c. ',
    ['todo'],
  ]);
  send('updated', { id: 1, changes: { column: 'done' } });
  expect([page.textContent, rendered]).toEqual([
    'todo: a,D. doing: . done: b,c. ',
    ['doing', 'done'],
  ]);
});

// Version 4 does not look inside a view, and so renders on every change.
test.skipIf(process.env.PREVIOUS_HOSTS)(
  'zustand’s useShallow renders a range again only when its entries change',
  () => {
    const useStore = create(() => ({ map: SortedMap.of([1, 'a'], [9, 'z']) }));
    const rendered = [];
    const Head = () =>
      void rendered.push(useStore(useShallow(({ map }) => map.headMap(5))).toJSON());
    render(createElement(Head));
    for (const key of [8, 2])
      act(() => useStore.setState(({ map }) => ({ map: map.set(key, 'new') })));
    expect(rendered).toEqual([
      [[1, 'a']],
      [
        [1, 'a'],
        [2, 'new'],
      ],
    ]);
  },
);

test('useReducer undoes one step a click, under StrictMode too', () => {
  const { reducer, actions } = undoable((set) => set.add(set.size), { name: 'set' });
  function Editor() {
    const [history, dispatch] = useReducer(reducer, UndoHistory.of(SortedSet.empty()));
    return [
      createElement('button', { key: 'add', onClick: () => dispatch({ type: 'added' }) }),
      createElement('button', { key: 'undo', onClick: (event) => dispatch(actions.undo(event)) }),
      [...history.present].join(),
    ];
  }
  const page = render(createElement(StrictMode, null, createElement(Editor)));
  const [add, undo] = page.querySelectorAll('button');
  const texts = [add, add, add, undo, undo].map(
    (button) => (act(() => button.click()), page.textContent),
  );
  expect(texts).toEqual(['0', '0,1', '0,1,2', '0,1', '0']);
});
