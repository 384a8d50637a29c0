import { ActionCreators, instrument } from '@redux-devtools/instrument';
import {
  combineReducers,
  combineSlices,
  configureStore,
  createSlice,
  prepareAutoBatched,
} from '@reduxjs/toolkit';
import { createApi } from '@reduxjs/toolkit/query';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { SortedSet } from 'sortwood';
import { createCodec } from 'sortwood/codec';
import { undoable, UndoHistory } from 'sortwood/history';
import { keyValueStorage, openSaved } from 'sortwood/persist';
import { createSortedEntityAdapter, savedSlices, serializableCheck } from 'sortwood/redux';

const byDue = (a, b) => a.due - b.due;
const adapter = createSortedEntityAdapter({ name: 'todos', sortComparer: byDue });
const codec = createCodec({ comparators: adapter.comparators });
const todos = createSlice({
  name: 'todos',
  initialState: adapter.getInitialState({}, [{ id: 'seed', due: 0 }]),
  reducers: { put: adapter.setOne, update: adapter.updateOne, remove: adapter.removeOne },
});
const { put, update, remove } = todos.actions;
const idsOf = (state) => adapter.getSelectors().selectIds(state);

const tagsSlice = (name) =>
  createSlice({
    name,
    initialState: { all: SortedSet.of('seed') },
    reducers: {
      add: {
        reducer: (state, { payload }) => void (state.all = state.all.add(payload)),
        prepare: prepareAutoBatched(),
      },
      drop: (state, { payload }) => void (state.all = state.all.delete(payload)),
    },
  });
const [tags, late] = [tagsSlice('tags'), tagsSlice('late')];

let storage, writes, opened, complaints;

beforeEach(() => {
  const items = new Map();
  const store = {
    getItem: (key) => items.get(key),
    setItem: (key, value) => (writes++, items.set(key, value)),
    removeItem: (key) => items.delete(key),
  };
  [storage, writes, opened] = [keyValueStorage(store, `slices-${Math.random()}`), 0, []];
  complaints = vi.spyOn(console, 'error');
});

afterEach(async () => {
  await Promise.all(opened.map((saved) => saved.close()));
  expect(complaints.mock.calls).toEqual([]);
  vi.restoreAllMocks();
});

async function open(options = {}) {
  opened.push(await openSaved(storage, { codec, ...options }));
  return opened.at(-1);
}

async function openTab(reducer, names, { saved = undefined, extra = [], ...settings } = {}) {
  saved ??= await open();
  const store = configureStore({
    reducer,
    middleware: (defaults) => defaults({ serializableCheck }).concat(extra),
    enhancers: (defaults) => defaults().concat(savedSlices(saved, names)),
    ...settings,
  });
  return { ...store, saved };
}

/** Lets each tab write, and then each hear. */
async function settle(...tabs) {
  for (const { saved } of [...tabs, ...tabs]) await saved.flush();
}

const stored = async () => (await open()).state;

test('only the named slices are saved, and they are there before the first action', async () => {
  const reducer = { todos: todos.reducer, tags: tags.reducer };
  const first = await openTab(reducer, ['todos']);
  first.dispatch(tags.actions.add('unsaved'));
  await first.saved.flush();
  expect(writes).toBe(0);
  first.dispatch(put({ id: 'a', due: -1 }));
  await first.saved.flush();
  expect(Object.keys(await stored())).toEqual(['todos']);

  writes = 0;
  const second = await openTab(reducer, ['todos']);
  await second.saved.flush();
  expect([idsOf(second.getState().todos), writes]).toEqual([['a', 'seed'], 0]);
  expect(second.getState().tags).toBe(tags.getInitialState());
});

test("tabs on empty storage merge over the reducer's own initial state", async () => {
  const [a, b] = [
    await openTab({ todos: todos.reducer }, ['todos']),
    await openTab({ todos: todos.reducer }, ['todos']),
  ];
  a.dispatch(remove('seed'));
  b.dispatch(put({ id: 'b', due: 1 }));
  await settle(a, b);
  for (const state of [a.getState(), b.getState(), await stored()]) {
    expect(idsOf(state.todos)).toEqual(['b']);
  }
});

test('an undoable adapter slice hears without a step or a write, and undoes its own edits', async () => {
  const { reducer, actions } = undoable(todos.reducer, { name: 'history', limit: 10 });
  const [a, b] = [
    await openTab({ todos: reducer }, ['todos']),
    await openTab({ todos: reducer }, ['todos']),
  ];
  a.dispatch(update({ id: 'seed', changes: { due: 9 } }));
  b.dispatch(update({ id: 'seed', changes: { note: { text: 'by b' } } }));
  b.dispatch(put({ id: 'b', due: 5 }));
  await settle(a, b);
  expect(a.getState().todos.present).toEqual(b.getState().todos.present);
  expect([a.getState().todos.length, b.getState().todos.length]).toEqual([2, 3]);

  a.dispatch(actions.undo());
  await a.saved.flush();
  const [listener, before] = [vi.fn(), writes];
  b.subscribe(listener);
  await settle(b);
  expect([listener.mock.calls.length, writes]).toEqual([1, before]);
  const { byId, sorted } = (await stored()).todos.present;
  expect(sorted.toArray()).toEqual([
    { id: 'seed', due: 0, note: { text: 'by b' } },
    { id: 'b', due: 5 },
  ]);
  expect(sorted.first()).toBe(byId.get('seed'));
  expect(b.getState().todos.present.sorted).toEqual(sorted);
});

test('a slice that was saved before it became undoable is a history from the start', async () => {
  const old = await openTab({ tags: tags.reducer }, ['tags']);
  old.dispatch(tags.actions.add('kept'));
  await old.saved.close();
  const { reducer } = undoable(tags.reducer, { name: 'history' });
  const tab = await openTab({ tags: reducer }, ['tags']);
  expect(tab.getState().tags).toEqual(UndoHistory.of({ all: SortedSet.of('kept', 'seed') }));
});

test.each(['concat', 'prepend'])(
  'an auto-batched action is saved at once, after %s',
  async (how) => {
    const saved = await open();
    const enhancers = (defaults) =>
      defaults({ autoBatch: { type: 'callback', queueNotification() {} } })[how](
        savedSlices(saved, ['tags']),
      );
    const a = await openTab({ tags: tags.reducer }, [], { saved, enhancers });
    const b = await openTab({ tags: tags.reducer }, ['tags']);
    b.dispatch(tags.actions.add('b'));
    await b.saved.flush();
    a.dispatch((dispatch) => dispatch(tags.actions.add('in a thunk')));
    await saved.flush();
    expect((await stored()).tags.all.toArray()).toEqual(['b', 'in a thunk', 'seed']);
    expect(a.getState()).toEqual(await stored());
  },
);

test('RTK Query works beside it, and its cache is neither saved nor disturbed', async () => {
  const api = createApi({
    baseQuery: async (name) => ({ data: name }),
    endpoints: (build) => ({ echo: build.query({ query: (name) => name }) }),
  });
  const extraReducers = (builder) =>
    builder.addMatcher(api.endpoints.echo.matchFulfilled, (state, { payload }) =>
      state.add(payload),
    );
  const seen = createSlice({
    name: 'seen',
    initialState: SortedSet.empty(),
    reducers: {},
    extraReducers,
  });
  const newTab = () =>
    openTab({ seen: seen.reducer, api: api.reducer }, ['seen'], { extra: [api.middleware] });
  const [a, b] = [await newTab(), await newTab()];
  await Promise.all([
    a.dispatch(api.endpoints.echo.initiate('a')),
    b.dispatch(api.endpoints.echo.initiate('b')),
  ]);
  await settle(a, b);
  expect(await stored()).toEqual({ seen: SortedSet.of('a', 'b') });
  expect(a.getState().seen).toEqual(SortedSet.of('a', 'b'));
  expect(Object.keys(a.getState().api.queries)).toEqual(['echo("a")']);
});

describe.each([
  ['inject', (root) => root.inject(late)],
  [
    'replaceReducer',
    (_, tab) => tab.replaceReducer(combineReducers({ tags: tags.reducer, late: late.reducer })),
  ],
])('a slice added by %s', (_, add) => {
  async function lazyTab() {
    const root = combineSlices(tags);
    const tab = await openTab(root, ['tags', 'late']);
    return { ...tab, addLate: () => add(root, tab) };
  }

  test('stays stored until then, and starts from what other tabs have made of it', async () => {
    const [a, b] = [await lazyTab(), await lazyTab()];
    a.addLate();
    a.dispatch(late.actions.add('a'));
    b.dispatch(tags.actions.add('b'));
    await settle(a, b);
    expect(Object.keys(b.getState())).toEqual(['tags']);
    b.addLate();
    b.dispatch(late.actions.add('b'));
    expect(b.getState().late.all.toArray()).toEqual(['a', 'b', 'seed']);
    await settle(b, a);
    expect([a.getState(), await stored()]).toEqual([b.getState(), b.getState()]);
  });

  test('has its initial state as its base, even if the first action changes it', async () => {
    const [a, b] = [await lazyTab(), await lazyTab()];
    for (const tab of [a, b]) tab.addLate();
    a.dispatch(late.actions.drop('seed'));
    b.dispatch(late.actions.add('b'));
    await settle(b, a);
    for (const tab of [a, b]) expect(tab.getState().late.all.toArray()).toEqual(['b']);
  });
});

test("a stored slice that is not named stays, and is kept out of the store's own", async () => {
  const saved = await open();
  saved.save({ other: 1, tags: 'stored' });
  await saved.flush();
  const tab = await openTab({ todos: todos.reducer, tags: tags.reducer }, ['todos']);
  tab.dispatch(remove('seed'));
  saved.save({ other: 2, tags: 'changed' });
  await settle({ saved }, tab);
  expect(await stored()).toMatchObject({ other: 2, tags: 'changed' });
  expect(tab.getState().tags).toBe(tags.getInitialState());
});

test('a stored slice wins over preloadedState, which is saved where nothing is stored', async () => {
  const reducer = { tags: tags.reducer, late: late.reducer };
  const first = await openTab(reducer, ['tags']);
  first.dispatch(tags.actions.drop('seed'));
  await first.saved.flush();
  const given = { all: SortedSet.of('preloaded') };
  const tab = await openTab(reducer, ['tags', 'late'], {
    preloadedState: { tags: given, late: given },
  });
  await tab.saved.flush();
  const expected = { tags: { all: SortedSet.empty() }, late: given };
  expect([tab.getState(), await stored()]).toEqual([expected, expected]);
});

test('a store that is made anew, as by hot reloading, starts from the latest save', async () => {
  const first = await openTab({ tags: tags.reducer }, ['tags']);
  first.dispatch(tags.actions.add('kept'));
  const second = await openTab({ tags: tags.reducer }, ['tags'], { saved: first.saved });
  expect(second.getState()).toEqual(first.getState());
});

test('Redux DevTools can run the actions again without doubling them', async () => {
  const count = (n = 0, { type }) => (type === 'up' ? n + 1 : n);
  const saved = await open({ initial: { count: 10 } });
  const enhancers = (defaults) => defaults().concat(savedSlices(saved, ['count']), instrument());
  const tab = await openTab({ count }, [], { saved, enhancers });
  for (let i = 0; i < 3; i++) tab.dispatch({ type: 'up' });
  tab.replaceReducer(combineReducers({ count }));
  expect(tab.getState().count).toBe(13);
  tab.liftedStore.dispatch(ActionCreators.toggleAction(1));
  await saved.flush();
  expect(await stored()).toEqual({ count: 12 });
});

test('a slice that cannot be saved is reported, and throws nothing into the store', async () => {
  const onError = vi.fn();
  const value = (state = 0, action) => action.payload ?? state;
  const settings = { saved: await open({ onError }), middleware: () => [] };
  const tab = await openTab({ value }, ['value'], settings);
  tab.dispatch({ type: 'set', payload: () => {} });
  await expect.poll(() => onError.mock.calls[0]?.[0].message).toContain('state.value');
  tab.dispatch({ type: 'set', payload: 1 });
  await tab.saved.flush();
  expect(await stored()).toEqual({ value: 1 });
});

test('a migration can read entities on which the new sortComparer throws', async () => {
  const old = await openTab({ todos: todos.reducer }, ['todos']);
  old.dispatch(put({ id: 'a', due: 1 }));
  await old.saved.close();
  const next = createSortedEntityAdapter({
    name: 'todos',
    sortComparer: (a, b) => a.rank.value - b.rank.value,
  });
  const ranked = (todo) => ({ ...todo, rank: { value: -todo.due } });
  const { state } = await open({
    codec: createCodec({ comparators: next.comparators }),
    version: 1,
    migrate: (found) => ({
      todos: next.getInitialState({}, next.getSelectors().selectAll(found.todos).map(ranked)),
    }),
  });
  expect(next.getSelectors().selectIds(state.todos)).toEqual(['a', 'seed']);
});

test('after close, an action that changes no saved slice is no error', async () => {
  const tab = await openTab({ tags: tags.reducer, late: late.reducer }, ['tags']);
  tab.dispatch(tags.actions.add('saved'));
  await tab.saved.close();
  tab.dispatch(late.actions.add('unsaved'));
  await expect(tab.saved.flush()).resolves.toBeUndefined();
});

test('bad arguments are named', async () => {
  const saved = await open();
  expect(() => savedSlices(Promise.resolve(saved), [])).toThrow('what openSaved resolves to');
  expect(() => savedSlices(undefined, [])).toThrow('what openSaved resolves to');
  expect(() => savedSlices(saved, 'todos')).toThrow('an array of slice names');
  expect(() => savedSlices(saved, [todos])).toThrow('an array of slice names');
  const list = await open({ initial: SortedSet.of(1) });
  expect(() => savedSlices(list, [])).toThrow('an object of slices');
});

test('an untouched history is not written, though another slice is preloaded', async () => {
  const reducer = { todos: undoable(todos.reducer, { name: 'todos' }).reducer, tags: tags.reducer };
  const preloadedState = { tags: tags.getInitialState() };
  const { saved } = await openTab(reducer, ['todos'], { preloadedState });
  await saved.flush();
  expect(writes).toBe(0);
});
