import { runInNewContext } from 'node:vm';
import { Order, SortedMap, SortedMultiset, SortedSet } from 'sortwood';
import { UndoHistory } from 'sortwood/history';
import { merge, reconcile } from 'sortwood/merge';
import { createSortedEntityAdapter } from 'sortwood/redux';
import { describe, expect, test } from 'vitest';
import { caseBlind, counting, integers } from '../../lib-core/test/support/keys.js';
import { Money, VALUES } from './values.js';

const byId = Order.by((item) => item.id);
const rows = (...items) => SortedSet.from(items, { compare: byId });

function conflictsOf(base, mine, theirs) {
  const conflicts = [];
  merge(base, mine, theirs, { onConflict: (conflict) => void conflicts.push(conflict) });
  return conflicts;
}

describe('what is merged', () => {
  test('edits to different fields of one entry both survive, and the rest is what mine had', () => {
    const base = { todos: SortedMap.of([1, { title: 'a', tags: [] }], [2, {}]), user: {} };
    const edit = (changes) => ({
      ...base,
      todos: base.todos.update(1, (todo) => ({ ...todo, ...changes })),
    });
    const mine = edit({ tags: ['x'] });
    const merged = merge(base, mine, edit({ title: 'b' }));
    expect(merged).toEqual(edit({ title: 'b', tags: ['x'] }));
    expect(merged.user).toBe(mine.user);
    expect(merged.todos.get(1).tags).toBe(mine.todos.get(1).tags);
  });

  test('an object that only theirs changed is theirs, so an undo gives back the old entity', () => {
    const [before, after] = [{ n: 1 }, { n: 2 }];
    expect(merge(after, after, before)).toBe(before);
  });

  test("the result has mine's comparator, whatever order the others have", () => {
    const base = SortedMap.of([1, 'a'], [2, 'b']);
    const turned = (map) => map.reversed().toSortedMap();
    const theirs = base.set(3, 'c').set(0, 'z').delete(1);
    expect(merge(base, turned(base), theirs).toArray((_, key) => key)).toEqual([3, 2, 0]);
    expect(merge(base, base, turned(theirs))).toEqual(theirs);
    expect(merge(base, base, turned(base))).toBe(base);
  });

  test("an item that moved in their order is one item if it ties in mine's", () => {
    const byDue = (...items) => SortedSet.from(items, { compare: Order.by((item) => item.due) });
    const [old, other] = [
      { id: 1, due: 9, note: '' },
      { id: 2, due: 5 },
    ];
    const theirs = byDue({ ...old, due: 1 }, { ...other, done: true });
    expect(merge(byDue(old, other), rows({ ...old, note: 'x' }, other), theirs).toArray()).toEqual([
      { id: 1, due: 1, note: 'x' },
      { id: 2, due: 5, done: true },
    ]);
  });

  test('a key is respelled only if theirs alone respelled it', () => {
    const map = (key, value) => SortedMap.from([[key, value]], { compare: caseBlind });
    expect(merge(map('oak', 1), map('oak', 2), map('Oak', 1)).toArray()).toEqual([['Oak', 2]]);
    expect(merge(map('oak', 1), map('OAK', 1), map('Oak', 2)).toArray()).toEqual([['OAK', 2]]);
    expect(merge(undefined, map('OAK', 1), map('Oak', 1)).toArray()).toEqual([['OAK', 1]]);
    const dated = () => SortedMap.of([new Date(0), 1]);
    const mine = dated();
    expect(merge(dated(), mine, dated())).toBe(mine);
  });

  test("a history stays mine's, and absorbs their change", () => {
    const base = { doc: UndoHistory.of({ a: 0, b: 0 }).push({ a: 1, b: 0 }) };
    const { doc } = merge(base, base, { doc: base.doc.push({ a: 1, b: 1 }) });
    expect([doc.length, doc.undo().present]).toEqual([2, { a: 0, b: 1 }]);
  });

  test('__proto__, toString and symbols are fields like any other', () => {
    const tag = Symbol();
    const theirs = { ...JSON.parse('{ "__proto__": { "x": 1 }, "toString": 2 }'), [tag]: 3 };
    Object.defineProperty(theirs, Symbol('hidden'), { value: 4 });
    const merged = merge({}, { a: 0 }, theirs);
    expect(Reflect.ownKeys(merged)).toEqual(['a', '__proto__', 'toString', tag]);
    expect(Object.getOwnPropertyDescriptors(merged).__proto__).toEqual(
      Object.getOwnPropertyDescriptors(theirs).__proto__,
    );
    expect([merged.x, merged.toString, merged[tag]]).toEqual([undefined, 2, 3]);
  });

  test('an object with no prototype, or from another realm, is plain and stays what it was', () => {
    for (const empty of [Object.create(null), runInNewContext('({})')]) {
      const merged = merge({}, Object.assign(empty, { a: 1 }), { b: 2 });
      expect({ ...merged }).toEqual({ a: 1, b: 2 });
      expect(Object.getPrototypeOf(merged)).toBe(Object.getPrototypeOf(empty));
    }
  });

  test('an object that inherits from another is one value', () => {
    for (const parent of [{}, Object.create(null), Money.prototype]) {
      const mine = Object.assign(Object.create(parent), { a: 1 });
      expect(merge({}, mine, { b: 2 })).toBe(mine);
    }
  });

  test('a merged object is frozen if both sides were', () => {
    const [a, b] = [Object.freeze({ a: 1 }), Object.freeze({ b: 1 })];
    const results = [merge({}, a, b), merge({}, { ...a }, b), merge({}, a, { ...b })];
    expect(results.map(Object.isFrozen)).toEqual([true, false, false]);
  });
});

describe('one value', () => {
  test.each(Object.keys(VALUES))(
    '%s is unchanged by a copy, and conflicts when both differ',
    (name) => {
      const make = VALUES[name];
      const [mine, theirs] = [make(1), make(2)];
      expect(merge(make(0), mine, make(0), { onConflict: 'theirs' })).toBe(mine);
      expect(merge(make(0), mine, make(1), { onConflict: 'theirs' })).toBe(mine);
      expect(merge(make(0), make(0), theirs)).toBe(theirs);
      expect(conflictsOf(make(0), mine, theirs)).toHaveLength(1);
    },
  );

  test.each([
    [[1], [1, undefined]],
    [[{ a: undefined }], [{ b: undefined }]],
    [[{}], [{ a: 1 }]],
    [{}, []],
    [{}, null],
    [new Date(0), null],
    [0, -0],
    [new Date(0), new Number(0)],
    [new Set([1]), new Set([1, 2])],
    [new Map([[1, undefined]]), new Map([[2, undefined]])],
    [Uint8Array.of(1), Int8Array.of(1)],
    [SortedSet.of(1), SortedMultiset.of(1)],
    [SortedSet.empty(), SortedMap.empty()],
    [new Money(1), new (class extends Money {})(1)],
    [/a/, /b/],
  ])('%o and %o differ', (a, b) => {
    expect(merge(a, a, b)).toBe(b);
    expect(merge(b, b, a)).toBe(a);
  });

  test('a built-in Map or Set is the same in any order', () => {
    const entries = [
      [1, {}],
      [2, {}],
    ];
    const mine = { map: new Map(entries), set: new Set([1, 2]) };
    expect(merge(mine, mine, { map: new Map(entries.toReversed()), set: new Set([2, 1]) })).toBe(
      mine,
    );
  });
});

test('what theirs shares with base or with mine is not read', () => {
  const shared = {
    get unread() {
      throw new Error('It was read.');
    },
  };
  expect(merge({ shared }, { shared: { a: 1 } }, { shared }).shared).toEqual({ a: 1 });
  expect(merge({ shared: {} }, { shared }, { shared }).shared).toBe(shared);
});

describe('a conflict', () => {
  test('has the path to it, and undefined for a missing side', () => {
    const state = (...items) => ({ doc: UndoHistory.of(SortedMap.of([7, rows(...items)])) });
    const mine = { id: 1, n: 1 };
    expect(
      conflictsOf(
        state({ id: 1, n: 0 }, { id: 2 }),
        state(mine, { id: 3, n: 1 }),
        state({ id: 2, n: 2 }, { id: 3, n: 2 }),
      ),
    ).toStrictEqual([
      { path: ['doc', 'present', 7, mine], base: { id: 1, n: 0 }, mine, theirs: undefined },
      {
        path: ['doc', 'present', 7, { id: 2, n: 2 }],
        base: { id: 2 },
        mine: undefined,
        theirs: { id: 2, n: 2 },
      },
      { path: ['doc', 'present', 7, { id: 3, n: 1 }, 'n'], base: undefined, mine: 1, theirs: 2 },
    ]);
  });

  test("takes the callback's value, and undefined removes", () => {
    const state = (n) => ({ n, map: SortedMap.of([1, n]), past: UndoHistory.of(n) });
    const sum = ({ base, mine, theirs }) => mine + theirs - base;
    expect(merge(state(1), state(2), state(5), { onConflict: sum })).toEqual(state(6));
    expect(merge(state(1), state(2), state(5), { onConflict: () => undefined })).toStrictEqual({
      map: SortedMap.empty(),
      past: UndoHistory.of(undefined),
    });
    expect(merge(1, 2, 3, { onConflict: () => undefined })).toBe(undefined);
  });

  test('is what two objects make over null, but not over nothing', () => {
    expect(merge({ user: null }, { user: { a: 1 } }, { user: { b: 1 } })).toEqual({
      user: { a: 1 },
    });
    expect(merge({}, { user: { a: 1 } }, { user: { b: 1 } })).toEqual({ user: { a: 1, b: 1 } });
  });

  test('may not move a set item', () => {
    const [base, mine] = [rows({ id: 1 }), rows({ id: 1, n: 1 })];
    expect(() => merge(base, mine, rows(), { onConflict: () => ({ id: 2 }) })).toThrow(
      new TypeError(
        'merge: the set item { id: 1, n: 1 } became { id: 2 }, which does not tie with it. ' +
          'onConflict must keep what the set is ordered by.',
      ),
    );
  });
});

describe("an adapter's state", () => {
  const adapterBy = (field) =>
    createSortedEntityAdapter({ sortComparer: (a, b) => a[field] - b[field] });
  const adapter = adapterBy('due');
  const update = (state, id, changes, by = adapter) => by.updateOne(state, { id, changes });
  const ids = (state) => state.sorted.toArray((todo) => todo.id);
  const base = adapter.getInitialState({ status: 'idle' }, [
    { id: 'a', due: 1, size: 2 },
    { id: 'b', due: 2, size: 1 },
  ]);

  test('has an entity that both sides moved once, and its other fields are merged', () => {
    const theirs = { ...update(base, 'a', { due: 0, done: true }), status: 'busy' };
    const merged = merge(base, update(base, 'a', { due: 3 }), theirs);
    expect(merged.sorted.toArray()).toEqual([
      base.byId.get('b'),
      { id: 'a', due: 3, size: 2, done: true },
    ]);
    expect(merged.status).toBe('busy');
  });

  test("keeps mine's order after a hot reload on either side", () => {
    const reloaded = update(base, 'a', { size: 3 }, adapterBy('size'));
    const other = update(base, 'b', { size: 5, due: 0 });
    expect(ids(merge(base, reloaded, other))).toEqual(['a', 'b']);
    expect(ids(merge(base, other, reloaded))).toEqual(['b', 'a']);
    const resorted = { ...base, sorted: reloaded.sorted, status: 'busy' };
    expect(merge(base, base, resorted).sorted).toBe(base.sorted);
  });

  test('is sorted only where it changed, by a merge and by the next write', () => {
    const { compare, count } = counting();
    const counted = createSortedEntityAdapter({ sortComparer: (a, b) => compare(a.due, b.due) });
    const start = counted.getInitialState(
      {},
      integers(0, 2000).map((id) => ({ id, due: id })),
    );
    const mine = update(start, 5, { due: -1 }, counted);
    const theirs = counted.addOne(update(start, 900, { due: -2 }, counted), { id: -1, due: 7 });
    let merged;
    expect(count(() => (merged = merge(start, mine, theirs)))).toBeLessThan(150);
    expect(count(() => update(merged, 77, { due: -3 }, counted))).toBeLessThan(150);
  });

  test('is sorted afresh if a Date was set in place', () => {
    const dated = adapter.getInitialState(
      {},
      integers(0, 9).map((id) => ({ id, due: new Date(id) })),
    );
    const theirs = adapter.removeOne(dated, 0);
    dated.byId.get(0).due.setTime(99);
    expect(ids(merge(dated, dated, theirs))).toEqual(integers(1, 9));
  });

  test('is not mistaken for other objects with those fields', () => {
    const state = (item) => ({ byId: SortedMap.empty(), sorted: SortedSet.of(item) });
    expect(merge(state(1), state(1), state(2))).toEqual(state(2));
    expect(merge(base, base, { ...base, sorted: [] }).sorted).toEqual([]);
    expect(
      merge(base, { ...base, sorted: [] }, update(base, 'a', { due: 5 })).byId.get('a').due,
    ).toBe(5);
  });
});

describe.each([
  ['numbers and strings', [1, 2], ['1', '2']],
  ['arrays that differ in a later part', [[0], [1, 1]], [[0], [1, 'a']]],
])('keys that went from one kind to another, as %s', (_, before, after) => {
  test.each([
    ['map', (keys) => SortedMap.from(keys.map((key) => [key, {}]))],
    ['reversed set', (keys) => SortedSet.from(keys, { compare: Order.reverse() })],
  ])('are merged and reconciled in a %s', (_, make) => {
    expect(merge(make(before), make(before), make(after))).toStrictEqual(make(after));
    expect(reconcile(make(before), make(after))).toStrictEqual(make(after));
  });
});

test('keys that cannot share a collection are an error, and not a loss', () => {
  expect(() => merge(SortedSet.of(1), SortedSet.of(1, 2), SortedSet.of('a'))).toThrow(
    /cannot order "a"/,
  );
});

describe('bad input', () => {
  test('options are checked', () => {
    expect(() => merge(1, 1, 1, { onconflict: 'mine' })).toThrow(
      new TypeError('merge: unknown property "onconflict". Use onConflict.'),
    );
    expect(() => merge(1, 1, 1, { onConflict: 'ours' })).toThrow(
      new TypeError('merge: expected onConflict to be "mine", "theirs" or a function, got "ours".'),
    );
  });

  const tooDeep = new RangeError('merge: the state has a cycle, or is nested more than 500 deep.');
  const wide = SortedMap.from(integers(0, 2000).map((key) => [key, 0]));

  test.each(
    Object.entries({
      object: (inner) => ({ inner }),
      array: (inner) => [inner],
      map: (inner) => wide.set(700, inner),
      'map in an array': (inner) => [wide.set(700, inner)],
      history: (inner) => UndoHistory.of(inner),
    }),
  )('a cycle through each %s is an error', (_, wrap) => {
    const cycle = () => {
      const node = {};
      return Object.assign(node, { self: wrap(node) });
    };
    expect(() => merge(cycle(), cycle(), cycle())).toThrow(tooDeep);
    expect(() => merge([cycle()], 1, [cycle()])).toThrow(tooDeep);
  });

  test('500 levels are merged, and 501 are an error', () => {
    const nested = (levels, n) => (levels === 0 ? n : SortedMap.of([0, nested(levels - 1, n)]));
    const innermost = (value) => (SortedMap.is(value) ? innermost(value.get(0)) : value);
    expect(innermost(merge(nested(500, 0), nested(500, 0), nested(500, 1)))).toBe(1);
    expect(merge(nested(500, 0), nested(500, 0), 1)).toBe(1);
    expect(() => merge(nested(501, 0), nested(501, 0), nested(501, 1))).toThrow(tooDeep);
  });
});
