import { combineReducers, configureStore, createSlice, legacy_createStore } from '@reduxjs/toolkit';
import { undoable, UndoHistory } from 'sortwood/history';
import { expect, test, vi } from 'vitest';
import { readAll } from './model.js';

const counter = (count = 0, action) => (action.type === 'up' ? count + 1 : count);
const { reducer, actions } = undoable(counter, { name: 'n' });
const UP = { type: 'up' };

test('a slice gets steps labelled by action type', () => {
  const slice = createSlice({
    name: 'todos',
    initialState: [],
    reducers: { added: (todos, { payload }) => void todos.push(payload) },
  });
  const todos = undoable(slice.reducer, { name: 'todos' });
  const store = configureStore({ reducer: { todos: todos.reducer }, middleware: () => [] });
  store.dispatch(slice.actions.added('a'));
  store.dispatch(slice.actions.added('b'));
  store.dispatch(todos.actions.undo());
  expect(readAll(store.getState().todos)).toMatchObject({
    states: [[], ['a'], ['a', 'b']],
    labels: [undefined, 'todos/added', 'todos/added'],
    index: 1,
    limit: Infinity,
  });
});

test('actions are plain and typed by the name', () => {
  expect([actions.undo(), actions.redo(2), actions.goTo(-1), actions.clear('x')]).toStrictEqual([
    { type: 'n/undo', payload: 1 },
    { type: 'n/redo', payload: 2 },
    { type: 'n/goTo', payload: -1 },
    { type: 'n/clear' },
  ]);
  expect(actions.undo.type).toBe('n/undo');
  expect([actions.undo(), actions.redo(), undefined].map(actions.undo.match)).toEqual([
    true,
    false,
    false,
  ]);
});

test('a click event counts as one step, and stays out of the action', () => {
  expect(actions.undo(new Event('click'))).toStrictEqual({ type: 'n/undo', payload: 1 });
});

test('each action moves or clears its own history alone', () => {
  const three = UndoHistory.of(0).push(1).push(2);
  expect(reducer(three, actions.undo(2)).present).toBe(0);
  expect(reducer(three, { type: 'n/undo' }).present).toBe(1);
  expect(reducer(three.goTo(0), actions.redo(2)).present).toBe(2);
  expect(reducer(three, actions.goTo(1)).present).toBe(1);
  expect(reducer(three, actions.clear()).length).toBe(1);
  expect(reducer(three, { type: 'other/undo' })).toBe(three);
});

test('a preloaded history keeps its own limit, and a bare state gets the given one', () => {
  const limited = undoable(counter, { name: 'n', limit: 3 }).reducer;
  const history = UndoHistory.of(5, { limit: 7 });
  expect(legacy_createStore(limited, history).getState()).toBe(history);
  expect(legacy_createStore(limited, 5).getState()).toEqual(UndoHistory.of(5, { limit: 3 }));
  expect(readAll(limited(undefined, UP))).toMatchObject({ states: [0, 1], limit: 3 });
});

test('the initial state is asked for by an action with a type of its own', () => {
  const inner = vi.fn(counter);
  const { reducer } = undoable(inner, { name: 'n' });
  reducer(undefined, actions.undo());
  reducer(5, actions.undo());
  expect(inner.mock.calls).toEqual([[undefined, { type: '@@sortwood/INIT' }]]);
});

test('start-up actions add no step, even when they change the state', () => {
  const grown = undoable(combineReducers({ a: counter, b: counter }), { name: 'n' }).reducer;
  const store = legacy_createStore(grown, { a: 1 });
  expect(readAll(store.getState()).states).toEqual([{ a: 1, b: 0 }]);

  const restless = undoable((count) => count + 1, { name: 'n' }).reducer;
  const types = ['@@INIT', '@@redux/REPLACE1', '@@INITIAL', 'my/@@redux/', undefined];
  expect(types.map((type) => restless(0, { type }).length)).toEqual([1, 1, 2, 2, 2]);
});

test('filter and groupBy are asked only about actions that change the state', () => {
  const filter = vi.fn((action) => !action.isQuiet);
  const groupBy = vi.fn((action) => action.group);
  const { reducer } = undoable(counter, { name: 'n', filter, groupBy });
  const grouped = { ...UP, group: 'g' };
  const script = [{ type: 'other' }, { ...UP, isQuiet: true }, grouped, grouped, UP];
  expect(readAll(script.reduce(reducer, UndoHistory.of(0))).states).toEqual([1, 3, 4]);
  expect([filter.mock.calls.length, groupBy.mock.calls.length]).toEqual([4, 3]);
});

const withOptions = (options) => () => undoable(counter, { name: 'n', ...options });

test.each([
  [() => undoable({}, { name: 'n' }), TypeError, 'undoable: expected the reducer to be a function'],
  [() => undoable(counter), TypeError, 'undoable: expected an object such as { name, limit'],
  [withOptions({ name: undefined }), TypeError, 'undoable: expected name to be a string'],
  [withOptions({ name: '' }), TypeError, 'that is not empty, got "".'],
  [withOptions({ limit: -1 }), RangeError, 'undoable: limit must be 0 or more, got -1.'],
  [withOptions({ filter: true }), TypeError, 'undoable: expected filter to be a function'],
  [withOptions({ groupBy: 'type' }), TypeError, 'undoable: expected groupBy to be a function'],
  [withOptions({ group: 1 }), TypeError, 'undoable: unknown property "group"'],
  [() => actions.undo(-1), RangeError, 'n/undo: steps must be 0 or more, got -1.'],
  [() => actions.redo(1.5), RangeError, 'n/redo: steps must be a whole number, got 1.5.'],
  [() => actions.goTo(), TypeError, 'n/goTo: expected index to be a number, got undefined.'],
])('bad argument %# is refused by name', (call, type, message) => {
  expect(call).toThrow(type);
  expect(call).toThrow(message);
});

test('an external action outlasts an undo, and filter is not asked about it', () => {
  const inner = (state = {}, { type }) => (type.length === 1 ? { ...state, [type]: 1 } : state);
  const filter = vi.fn(() => true);
  const made = undoable(inner, { name: 'n', external: ({ type }) => type === 'b', filter });
  const script = [{ type: 'a' }, { type: 'b' }, made.actions.undo()];
  expect(readAll(script.reduce(made.reducer, undefined)).states).toEqual([
    { b: 1 },
    { a: 1, b: 1 },
  ]);
  expect(filter).toHaveBeenCalledTimes(1);
});

test.each(['filter', 'groupBy', 'label'])(
  '%s gets the action, the next state and the history',
  (name) => {
    const callback = vi.fn(() => 'yes');
    const history = UndoHistory.of(4);
    undoable(counter, { name: 'n', [name]: callback }).reducer(history, UP);
    expect(callback.mock.calls).toEqual([[UP, 5, history]]);
  },
);

test('label names the step, or leaves it with no label', () => {
  const label = (_, count) => (count === 1 ? 'First' : undefined);
  const history = [UP, UP].reduce(undoable(counter, { name: 'n', label }).reducer, undefined);
  expect(readAll(history).labels).toEqual([undefined, 'First', undefined]);
});

test.each(['external', 'label'])('%s must be a function', (name) => {
  expect(() => undoable(counter, { name: 'n', [name]: 'up' })).toThrow(
    `undoable: expected ${name} to be a function, got "up".`,
  );
});
