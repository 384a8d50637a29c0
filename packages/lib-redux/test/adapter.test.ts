import { createEntityAdapter, createNextState, createSlice } from '@reduxjs/toolkit';
import { stats } from 'sortwood/inspect';
import { createSortedEntityAdapter } from 'sortwood/redux';
import { describe, expect, test } from 'vitest';
import { checkedStore, sliceOf, watchConsole } from './support/stores.js';

watchConsole();

const byRank = (a, b) => a.rank - b.rank;
const todos = createSortedEntityAdapter({ name: 'todos', sortComparer: byRank });
const [a, b, c] = [
  { id: 'a', rank: 3 },
  { id: 'b', rank: 2 },
  { id: 'c', rank: 1 },
];
const start = todos.getInitialState({ loading: false }, [a, b, c]);
const idsOf = (state) => Array.from(state.sorted, (entity) => entity.id);

test('it has every member and selector that createEntityAdapter has', () => {
  const theirs = createEntityAdapter();
  expect(Object.keys(todos).sort()).toEqual([...Object.keys(theirs), 'comparators'].sort());
  expect(Object.keys(todos.getSelectors()).sort()).toEqual(
    [...Object.keys(theirs.getSelectors()), 'selectSorted'].sort(),
  );
  expect(todos.sortComparer).toBe(byRank);
  expect(createSortedEntityAdapter().sortComparer).toBe(false);
  expect(todos.selectId(a)).toBe('a');
});

test('getInitialState takes extra fields, and entities as an array or a record', () => {
  expect(Object.keys(todos.getInitialState())).toEqual(['byId', 'sorted']);
  expect(start.loading).toBe(false);
  expect(idsOf(start)).toEqual(['c', 'b', 'a']);
  expect(idsOf(todos.getInitialState(undefined, { a, c }))).toEqual(['c', 'a']);
});

test('selectId finds the id, and an update may change it', () => {
  const books = createSortedEntityAdapter({ selectId: (book) => book.isbn });
  const state = books.getInitialState({}, [{ isbn: 'x' }, { isbn: 'y' }]);
  const next = books.updateOne(state, { id: 'x', changes: { isbn: 'z' } });
  expect([...next.byId.keys()]).toEqual(['y', 'z']);
});

test('an argument is an action only if it is a flux standard one', () => {
  const typed = { id: 'd', rank: 0, type: 'chore', payload: 'text' };
  expect(todos.addOne(start, typed).byId.get('d')).toBe(typed);
  expect(todos.addOne(start, { type: 'add', payload: typed, meta: 1 }).byId.get('d')).toBe(typed);
});

test('plain state is left alone, and a draft is changed and returned', () => {
  expect(todos.removeOne(start, 'a')).toMatchObject({ loading: false });
  expect(idsOf(start)).toEqual(['c', 'b', 'a']);
  const next = createNextState(start, (draft) => {
    expect(todos.removeOne(draft, 'a')).toBe(draft);
    todos.removeOne(draft, 'b');
  });
  expect(idsOf(next)).toEqual(['c']);
});

test.each([
  ['addOne', { id: 'a', rank: 9 }],
  ['addMany', []],
  ['setOne', a],
  ['setMany', [{ id: 'a', rank: 9 }, a]],
  ['setAll', [b, a, c]],
  ['removeOne', 'z'],
  ['removeOne', undefined],
  ['removeMany', ['z', null]],
  ['removeMany', { where: {} }],
  ['removeMany', { where: { rank: 9 } }],
  ['updateOne', { id: 'z', changes: { rank: 9 } }],
  ['updateOne', { id: 'a', changes: { rank: 3 } }],
  [
    'updateMany',
    [
      { id: 'a', changes: { rank: 9 } },
      { id: 'a', changes: { rank: 3 } },
    ],
  ],
  ['upsertOne', { ...a }],
  ['upsertMany', [{ ...a }, { id: 'b' }]],
])('%s(%j) changes nothing and gives the same state', (write, payload) => {
  expect(todos[write](start, payload)).toBe(start);
});

test('emptying an empty state gives the same state', () => {
  const empty = todos.removeAll(start);
  expect(todos.removeAll(empty)).toBe(empty);
  expect(todos.setAll(empty, [])).toBe(empty);
});

describe('ids', () => {
  const items = createSortedEntityAdapter();
  const { selectIds, selectById, selectEntities } = items.getSelectors();
  const withIds = (...ids) =>
    items.getInitialState(
      {},
      ids.map((id) => ({ id })),
    );

  test('numbers and their spellings come first by value, then other strings', () => {
    const state = withIds('b', '10', 9, '01', -1, '', '1.5', 'B');
    expect(selectIds(state)).toEqual([-1, '1.5', 9, '10', '', '01', 'B', 'b']);
  });

  test('1 and "1" are one id, spelled as the entity spells it', () => {
    const state = withIds(1);
    expect(selectById(state, '1')).toEqual({ id: 1 });
    expect(items.addOne(state, { id: '1' })).toBe(state);
    expect(selectIds(items.updateOne(state, { id: '1', changes: { x: 1 } }))).toEqual([1]);
    expect(selectIds(items.setOne(state, { id: '1' }))).toEqual(['1']);
    expect([...items.upsertOne(state, { id: '1' }).byId.keys()]).toEqual(['1']);
    expect(items.removeOne(state, '1').sorted.size).toBe(0);
  });

  test.each(['__proto__', 'constructor', 'toString'])('%s is an id like any other', (id) => {
    expect(selectById(withIds(), id)).toBeUndefined();
    const state = items.updateMany(items.addOne(withIds(), { id }), [{ id, changes: { x: 1 } }]);
    expect(Object.entries(selectEntities(state))).toEqual([[id, { id, x: 1 }]]);
    expect(Object.getPrototypeOf(selectEntities(state))).toBe(Object.prototype);
    expect(items.removeOne(state, id).byId.size).toBe(0);
  });

  test('a change called __proto__ is a field, not a prototype', () => {
    const changes = JSON.parse('{ "__proto__": { "admin": true } }');
    const entity = selectById(items.updateOne(withIds(1), { id: 1, changes }), 1);
    expect(entity.admin).toBeUndefined();
    expect(Object.keys(entity)).toEqual(['id', '__proto__']);
  });

  test.each([undefined, null, NaN, {}, true, Symbol()])('looking up %s finds nothing', (id) => {
    expect(selectById(withIds(0, 1, 'NaN', 'null', 'true'), id)).toBeUndefined();
  });
});

describe('order', () => {
  test('changing one sort field among 100,000 takes about a hundred comparisons at most', () => {
    let comparisons = 0;
    const adapter = createSortedEntityAdapter({
      sortComparer: (x, y) => (comparisons++, byRank(x, y)),
    });
    const entities = Array.from({ length: 100_000 }, (_, id) => ({ id, rank: id }));
    const { reducer, actions } = sliceOf(adapter, entities);
    const store = checkedStore(reducer);
    for (const id of [0, 31_337, 99_999]) {
      comparisons = 0;
      store.dispatch(actions.updateOne({ id, changes: { rank: 50_000.5 } }));
      expect(comparisons).toBeLessThanOrEqual(100);
    }
    expect(idsOf({ sorted: store.getState().sorted.slice(49_999, 50_002) })).toEqual([
      0, 31_337, 99_999,
    ]);
  });

  test.each([
    (x, y) => (x.rank > y.rank ? 1 : -1),
    (x, y) => (x.rank >= y.rank ? 1 : -1),
    (x, y) => (x.rank > y.rank ? 1 : 0),
  ])('ties go by id under %s', (sortComparer) => {
    const adapter = createSortedEntityAdapter({ sortComparer });
    const state = adapter.getInitialState(
      {},
      [4, 1, 3, 2].map((id) => ({ id, rank: id % 2 })),
    );
    expect(idsOf(state)).toEqual([2, 4, 1, 3]);
    expect(idsOf(adapter.removeMany(state, [4, 1]))).toEqual([2, 3]);
  });

  test('an entity ranked Infinity can be changed and removed', () => {
    const state = todos.addOne(start, { id: 'z', rank: Infinity });
    const next = todos.updateOne(state, { id: 'z', changes: { done: true } });
    expect(idsOf(todos.removeOne(next, 'z'))).toEqual(['c', 'b', 'a']);
  });

  test('state from an adapter with another order is sorted again by the first write', () => {
    const reloaded = createSortedEntityAdapter({ sortComparer: (x, y) => byRank(y, x) });
    expect(idsOf(reloaded.addOne(start, { id: 'd', rank: 2.5 }))).toEqual(['a', 'd', 'b', 'c']);
  });

  test('an entity whose Date was set in place is still replaced, not doubled', () => {
    const state = todos.getInitialState(
      {},
      [1, 2, 3, 4, 5].map((id) => ({ id, rank: new Date(id) })),
    );
    state.byId.get(1).rank.setTime(9);
    expect(idsOf(todos.updateOne(state, { id: 1, changes: { done: true } }))).toEqual([
      2, 3, 4, 5, 1,
    ]);
  });
});

describe('queries', () => {
  const ranked = todos.getInitialState(
    {},
    [1, 5, 5, 9].map((rank, id) => ({ id, rank })),
  );
  const fromFive = (state) => state.sorted.rangeBy((todo) => todo.rank, { gte: 5 });

  test('rangeBy takes every entity that ties on a bound', () => {
    expect(fromFive(ranked).toArray((todo) => todo.rank)).toEqual([5, 5, 9]);
  });

  test('removeMany takes a view of sorted, or all of it', () => {
    const next = createNextState(ranked, (draft) => void todos.removeMany(draft, fromFive(draft)));
    expect([idsOf(next), [...next.byId.keys()]]).toEqual([[0], [0]]);
    expect(idsOf(todos.removeMany(ranked, ranked.sorted.reversed().slice(0, 1)))).toEqual([
      0, 1, 2,
    ]);
    expect(todos.removeMany(ranked, ranked.sorted).byId.size).toBe(0);
    expect(todos.removeMany(next, fromFive(ranked))).toBe(next);
  });
});

test('setAll shares the subtrees whose entities stay', () => {
  const entities = Array.from({ length: 5000 }, (_, id) => ({ id, rank: id }));
  const state = todos.getInitialState({}, entities);
  const next = todos.setAll(state, entities.with(77, { id: 77, rank: -1 }));
  for (const part of ['byId', 'sorted']) {
    expect(stats(state[part], next[part]).nodes - stats(state[part]).nodes).toBeLessThan(40);
  }
});

describe('bad input', () => {
  test.each([
    ['addOne', { rank: 1 }, /^todos\.addOne: the id of \{ rank: 1 \} is undefined/],
    ['addOne', undefined, /^todos\.addOne: the id of undefined/],
    ['setMany', [{ id: 'd', rank: 0 }, { id: null }], /^todos\.setMany: the id of .* is null/],
    ['upsertOne', { id: NaN }, /is NaN/],
    ['updateOne', { id: 'a', changes: { id: undefined } }, /^todos\.updateOne: the id/],
    ['updateOne', 'a', /expected an update/],
    ['updateMany', { id: 'a', changes: {} }, /expected an array of updates/],
    ['setAll', new Set([a]), /expected an array of entities/],
    ['setAll', undefined, /expected an array of entities/],
    ['removeMany', 'a', /expected an array of ids or \{ where \}/],
    ['addMany', [{ id: 'd', rank: 0 }, { id: 'e' }], /sortComparer of "todos" returned NaN/],
  ])('%s(%j) throws, and leaves even a draft as it was', (write, payload, message) => {
    const next = createNextState(start, (draft) => {
      expect(() => todos[write](draft, payload)).toThrow(TypeError);
      expect(() => todos[write](draft, payload)).toThrow(message);
    });
    expect(next).toBe(start);
  });

  test('a sortComparer that gives a boolean throws', () => {
    const adapter = createSortedEntityAdapter({ sortComparer: (x, y) => x.rank > y.rank });
    expect(() => adapter.getInitialState({}, [a, b])).toThrow(/returned false/);
  });

  test.each([[{ ids: [], entities: {} }], [JSON.parse(JSON.stringify(start))], [undefined]])(
    'the state %j is refused by writes and selectors',
    (state) => {
      expect(() => todos.addOne(state, a)).toThrow(/^todos\.addOne: .*getInitialState/);
      expect(() => todos.getSelectors().selectTotal(state)).toThrow(/^todos.*getInitialState/);
    },
  );

  test.each([
    [{ sortComparator: byRank }, /unknown property "sortComparator"/],
    [{ sortComparer: 'rank' }, /sortComparer to be a function/],
    [{ selectId: 'id' }, /selectId to be a function/],
    [{ name: 7 }, /name to be a string/],
  ])('the options %j are refused', (options, message) => {
    expect(() => createSortedEntityAdapter(options)).toThrow(message);
  });
});

test('a reducer may call several adapters on parts of its state', () => {
  const { reducer, actions } = createSlice({
    name: 'board',
    initialState: { open: start, done: todos.getInitialState() },
    reducers: {
      finished(state, { payload }) {
        todos.addOne(state.done, state.open.byId.get(payload));
        todos.removeOne(state.open, payload);
      },
    },
  });
  const store = checkedStore(reducer);
  store.dispatch(actions.finished('b'));
  expect([idsOf(store.getState().open), idsOf(store.getState().done)]).toEqual([['c', 'a'], ['b']]);
});
