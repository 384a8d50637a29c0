import { runInNewContext } from 'node:vm';
import { Order, SortedMap, SortedMultiset, SortedSet } from 'sortwood';
import { createCodec } from 'sortwood/codec';
import { UndoHistory } from 'sortwood/history';
import { describe, expect, test, vi } from 'vitest';
import { byRank, caseBlind, codec, recordsOf, reload } from './support/codec.js';
import { portrait } from './support/portrait.js';
import { samples } from './support/samples.js';

describe('what comes back', () => {
  test.each(Object.keys(samples))('the sample of %s comes back whole', (name) => {
    expect(portrait(reload(samples[name]))).toEqual(portrait(samples[name]));
  });

  test('number keys are still numbers, 2 before 10', () => {
    expect([...reload(SortedMap.of([10, 'b'], [2, 'a'])).keys()]).toEqual([2, 10]);
  });

  test.each([undefined, null, -0, 1n, 'a', 'a'.repeat(64)])(
    '%s can be the whole state',
    (state) => {
      expect(reload(state)).toBe(state);
    },
  );

  test('a view comes back as a collection in the order of the view', () => {
    const map = SortedMap.of([1, 'a'], [2, 'b'], [3, 'c']);
    const views = [map.tailMap(2).reversed(), map.keySet(), SortedMultiset.of(1, 1).slice(1)];
    const [tail, keys, rest] = reload(views);
    expect([...tail.set(4, 'd').keys()]).toEqual([4, 3, 2]);
    expect([...keys.add(0)]).toEqual([0, 1, 2, 3]);
    expect([...rest.add(1)]).toEqual([1, 1]);
  });

  test('a collection that appears twice comes back as one', () => {
    const set = SortedSet.of(1);
    const [first, second] = reload([set, set]);
    expect(second).toBe(first);
  });

  test('only a long string gets a record, and only one', () => {
    const [short, long] = ['x'.repeat(63), 'x'.repeat(64)];
    expect(recordsOf([short, long, long])).toEqual([long, ['Array', [short, [0], [0]]]]);
  });

  test('__proto__ is data, in any kind of object', () => {
    const object = JSON.parse('{"__proto__":{"isAdmin":true}}');
    const array = Object.defineProperties([], Object.getOwnPropertyDescriptors(object));
    const state = [object, Object.setPrototypeOf({ ...object }, null), array];
    const loaded = reload(state);
    expect(portrait(loaded)).toEqual(portrait(state));
    expect(loaded.map((value) => value.isAdmin)).toEqual([undefined, undefined, undefined]);
  });

  test('arrays keep their holes and extra fields, and stay open to writes', () => {
    const state = ['oak'.match(/(?<vowel>a)/), Object.assign(new Array(1), { x: 'b' })];
    const loaded = reload(state);
    expect(portrait(loaded)).toEqual(portrait(state));
    expect(Object.getOwnPropertyDescriptors(loaded[1])).toEqual(
      Object.getOwnPropertyDescriptors(state[1]),
    );
    expect(reload(new Array(2 ** 32 - 1)).length).toBe(2 ** 32 - 1);
  });

  test('an array with neither is a plain list in the text', () => {
    expect(recordsOf([[], [1]]).map(([kind]) => kind)).toEqual(['Array', 'Array', 'Array']);
  });

  test('values of another realm, as in Jest, are plain values', () => {
    const state = runInNewContext('({ a: [new Map([[1, new Set([new Date(0)])]])] })');
    expect(reload(state)).toStrictEqual({ a: [new Map([[1, new Set([new Date(0)])]])] });
  });

  test("values of another copy of the library come back as this copy's", async () => {
    const stateOf = ({ SortedMap, Order }, { UndoHistory }) => {
      const map = SortedMap.from([['a', 1]], { compare: Order.reverse(caseBlind) });
      return [map, map.set('a', 2), SortedMap.of([1, 2]), UndoHistory.of(0).push(1, { group: 1 })];
    };
    vi.resetModules();
    const loaded = reload(stateOf(await import('sortwood'), await import('sortwood/history')));
    expect(portrait(loaded)).toEqual(portrait(stateOf({ SortedMap, Order }, { UndoHistory })));
    expect(loaded[3].push(2, { group: 1 }).length).toBe(2);
  });

  test('hidden properties are left out, and a getter is saved as its value', () => {
    const state = Object.defineProperties(
      {},
      { a: { get: () => [1], enumerable: true }, b: { value: 2 }, [Symbol()]: { value: 3 } },
    );
    expect(reload(state)).toStrictEqual({ a: [1] });
  });
});

describe('open groups', () => {
  const openWith = (group) => UndoHistory.of(0).push(1, { group });

  test('one that is known by an object goes on with the loaded object', () => {
    const drag = { id: 1 };
    const [history, group] = reload([openWith(drag), drag]);
    expect(history.push(2, { group }).length).toBe(2);
  });

  test.each([Symbol.for('drag'), () => {}, new Event('drag')])('one known by %o ends', (group) => {
    expect(reload(openWith(group)).push(2, { group }).length).toBe(3);
  });
});

describe('comparators', () => {
  const savedOrder = (comparators, compare) =>
    JSON.parse(createCodec({ comparators }).stringify(SortedSet.empty({ compare }))).records[0][1];
  const backwards = Order.reverse(byRank);

  test.each([
    [{ a: Order.natural }, Order.natural, {}],
    [{ a: Order.reverse() }, Order.reverse(), { reversed: true }],
    [{ a: byRank, b: byRank }, byRank, { compare: 'a' }],
    [{ a: byRank, b: backwards }, backwards, { compare: 'b' }],
    [{ a: backwards }, byRank, { compare: 'a', reversed: true }],
    [{ '': byRank }, byRank, { compare: '' }],
  ])('order %# is saved in the plainest way, and comes back', (comparators, compare, saved) => {
    expect(savedOrder(comparators, compare)).toEqual({ ...saved, entries: [] });
    const { stringify, parse } = createCodec({ comparators });
    expect(parse(stringify(SortedSet.empty({ compare }))).compare).toBe(compare);
  });

  test.each([
    [{ comparator: {} }, 'createCodec: unknown property "comparator"'],
    [{ comparators: [byRank] }, 'createCodec: expected comparators to be an object of functions'],
    [{ comparators: new Map() }, 'expected comparators to be an object of functions'],
    [{ comparators: null }, 'expected comparators to be an object of functions, got null.'],
    [{ comparators: { a: 1 } }, 'createCodec: expected the comparator "a" to be a function'],
  ])('bad options %j are refused', (options, message) => {
    expect(() => createCodec(options)).toThrow(TypeError);
    expect(() => createCodec(options)).toThrow(message);
  });
});

describe('what cannot come back whole', () => {
  const f = () => {};
  const cycle = { list: [] };
  cycle.list.push(SortedMap.of([1, cycle]));
  const big = SortedMap.from(Array.from({ length: 100 }, (_, i) => [i, i]));
  const named = (name, Base = Object) => new { [name]: class extends Base {} }[name]();
  const forged = (name, parent) =>
    Object.create(Object.assign(Object.create(parent), { constructor: { name } }));

  test.each([
    [f, 'state: it is a function.'],
    [{ a: [0, Symbol()] }, 'state.a[1]: it is a symbol.'],
    [{ 'a b': { '1a': { 12: { a1: { _$: f } } } } }, 'state["a b"]["1a"][12].a1._$: it is a'],
    [{ a: { [Symbol('id')]: 1 } }, 'state.a: it has a property keyed by Symbol(id).'],
    [[/x/], 'state[0]: it is an instance of RegExp. Use plain data, or pass its type to'],
    [named('Pixels', Uint8Array), 'state: it is an instance of Pixels.'],
    [named('Point'), 'state: it is an instance of Point.'],
    [named('Stack', Array), 'state: it is an instance of Stack.'],
    [named('Map'), 'state: it is an instance of Map.'],
    [named('Map', Map), 'state: it is an instance of Map.'],
    [forged('Object', Object.prototype), 'state: it is an instance of Object.'],
    [forged('Point', null), 'state: it is an instance of Point.'],
    [Object.create({ a: 1 }), 'state: it is an instance of an unnamed class.'],
    [Object.create({ constructor: null }), 'state: it is an instance of an unnamed class.'],
    [Object.assign(new Set(), { a: 1 }), 'state: it is a Set with a property "a".'],
    [new Map([[[1, 'a'], f]]), 'state.get([1, "a"]): it is a function.'],
    [new Map().set(0, 0).set({ f }, 1), 'state.<a key>.f: it is a function.'],
    [new Set([f]), 'state.<an item>: it is a function.'],
    [SortedMap.of([new Date(0), f]), 'state.get(1970-01-01T00:00:00.000Z): it is a function.'],
    [[big, big.set(7, { f })], 'state[1].get(7).f: it is a function.'],
    [SortedSet.from([{ rank: 1, f }], { compare: byRank }), 'state.<an item>.f: it is a'],
    [UndoHistory.of(f).push(1), 'state.at(0): it is a function.'],
    [UndoHistory.of(1).push(f), 'state.present: it is a function.'],
    [UndoHistory.of(0).push(1, { group: { f } }), 'state.<the open group>.f: it is a function.'],
    [cycle, 'state.list[0].get(1): it is inside itself, in a cycle.'],
    [
      { ids: SortedSet.empty({ compare: (a, b) => caseBlind(a, b) }) },
      'state.ids: its comparator has no name. Pass that very function to createCodec({ comparators }).',
    ],
  ])('case %# is refused with its place', (state, message) => {
    expect(() => codec.stringify(state)).toThrow(TypeError);
    expect(() => codec.stringify(state)).toThrow(`codec.stringify: cannot save ${message}`);
  });

  test('a long path is cut in the middle', () => {
    const nest = (depth) => (depth === 0 ? f : { a: nest(depth - 1) });
    const ten = '.a'.repeat(10);
    expect(() => codec.stringify(nest(20))).toThrow(`save state${ten}${ten}: it`);
    expect(() => codec.stringify(nest(21))).toThrow(`save state${ten}…${ten}: it`);
  });

  test('what a getter throws is the cause', () => {
    const state = {
      get a() {
        throw 'revoked';
      },
    };
    const message = 'codec.stringify: cannot save state[0]: "revoked"';
    expect(() => codec.stringify([state])).toThrow(
      expect.objectContaining({ message, cause: 'revoked' }),
    );
  });

  test('keys that were changed until they tie are refused now, not on loading', () => {
    const set = SortedSet.from([{ rank: 1 }, { rank: 2, id: 2 }], { compare: byRank });
    set.last().rank = 1;
    expect(() => codec.stringify({ set })).toThrow(
      'state.set: two keys tie under the comparator, { rank: 1 } and { rank: 1, id: 2 }, so',
    );
  });
});
