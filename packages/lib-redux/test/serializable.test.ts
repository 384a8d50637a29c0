import { configureStore, findNonSerializableValue } from '@reduxjs/toolkit';
import { SortedMap, SortedMultiset, SortedSet } from 'sortwood';
import { UndoHistory } from 'sortwood/history';
import { serializableCheck } from 'sortwood/redux';
import { describe, expect, test, vi } from 'vitest';
import { checkedStore, watchConsole } from './support/stores.js';

const takeWarnings = watchConsole();

const byId = { compare: (a, b) => a.id - b.id };
const upTo = (length) => Array.from({ length }, (_, i) => i);
const reducer = (state = {}, { type, meta }) => (type === 'put' ? { held: meta.arg } : state);

/** Gives a function that makes a value the store's state, and lists the paths then warned of. */
function checker(check?) {
  const store = checkedStore(reducer, { check });
  return (value) => {
    store.dispatch({ type: 'put', meta: { arg: value } });
    return takeWarnings().map((line) => /in the path: `(.*)`/.exec(line)?.[1] ?? line);
  };
}

const holders = [
  ['a map', (x) => SortedMap.of(['a', 1], ['b', { x }]), 'held.b.x'],
  ['a map with number keys', (x) => SortedMap.of([7, x]), 'held.7'],
  ['a map’s key', (x) => SortedMap.from([[{ id: 1, x }, 0]], byId), 'held.keys.0.x'],
  ['a map’s view', (x) => SortedMap.of([1, x], [2, 0]).reversed(), 'held.1'],
  ['a set', (x) => SortedSet.from([{ id: 1 }, { id: 2, x }], byId), 'held.1.x'],
  ['a set’s view', (x) => SortedSet.from([{ id: 1 }, { id: 2, x }], byId).reversed(), 'held.0.x'],
  ['a multiset', (x) => SortedMultiset.from([{ id: 1 }, { id: 1, x }], byId), 'held.1.x'],
  ['a map in a map', (x) => SortedMap.of(['a', [SortedMap.of(['b', x])]]), 'held.a.0.b'],
  ['a frozen map', (x) => Object.freeze(SortedMap.of(['a', x])), 'held.a'],
  ['a large map', (x) => SortedMap.from(upTo(999).map((i) => [i, 0])).set(700, x), 'held.700'],
  [
    'a large set',
    (x) =>
      SortedSet.from(
        upTo(999).map((id) => (id === 700 ? { id, x } : { id })),
        byId,
      ),
    'held.700.x',
  ],
  ['a history’s past', (x) => UndoHistory.of({ x }).push({}), 'held.states.0.x'],
  ['a history’s future', (x) => UndoHistory.of(0).push(x).undo(), 'held.states.1'],
  [
    'a map in a history that has dropped steps',
    (x) =>
      UndoHistory.of(0, { limit: 1 })
        .push(1)
        .push(SortedMap.of(['a', x])),
    'held.states.1.a',
  ],
];

describe.each(holders)('in %s', (_, hold, path) => {
  test('plain data passes, in the state and in an action', () => {
    const value = hold({ list: [1, 'a', null, undefined, true] });
    expect(checker()(value)).toEqual([]);
    checkedStore(reducer).dispatch({ type: 'other', payload: value });
  });

  test('what Redux Toolkit refuses elsewhere is reported with its path, each time', () => {
    const check = checker();
    for (const bad of [() => {}, new Date(), new Map(), Promise.resolve(), Symbol(), 1n]) {
      const value = hold(bad);
      expect([check(value), check(value)]).toEqual([[path], [path]]);
    }
  });

  test('ignoredPaths and a wider isSerializable still apply', () => {
    const value = hold(new Date());
    const isSerializable = (one) => one instanceof Date || serializableCheck.isSerializable(one);
    expect(checker({ ignoredPaths: [path] })(value)).toEqual([]);
    expect(checker({ isSerializable })(value)).toEqual([]);
    expect(checker()(value)).toEqual([path]);
  });
});

test('without the settings, Redux Toolkit warns of a collection', () => {
  configureStore({ reducer }).dispatch({ type: 'put', meta: { arg: SortedSet.of(1) } });
  expect(takeWarnings()).toContainEqual(expect.stringContaining('in the path: `held`'));
});

test('state outside a collection is checked as ever, and a builder is refused', () => {
  expect(checker()({ set: SortedSet.of(1), at: new Date() })).toEqual(['held.at']);
  expect(checker()(SortedMap.builder())).toEqual(['held']);
});

test('every key of the natural order passes', () => {
  const keys = [new Date(0), 1n, [new Date(0), [1n]]];
  const values = keys.flatMap((key) => [SortedMap.of([key, 0]), SortedSet.of(key)]);
  expect(checker()(values)).toEqual([]);
});

test('a view is judged by what it shows', () => {
  const map = SortedMap.of([1, 'fine'], [2, () => {}]);
  expect(checker()([map.headMap(2), map.keySet()])).toEqual([]);
});

test('a fault is found when it enters a version of what has passed, and not once it leaves', () => {
  const check = checker();
  const map = SortedMap.from(upTo(500).map((i) => [i, {}]));
  const bad = map.set(250, check);
  expect([map, bad, bad.set(9, 0), bad.delete(250)].map(check)).toEqual([
    [],
    ['held.250'],
    ['held.250'],
    [],
  ]);
});

test('an ignored fault hides no other', () => {
  const map = SortedMap.from(upTo(500).map((i) => [i, i % 200 === 1 ? new Date() : i]));
  expect(checker({ ignoredPaths: ['held.1', 'held.201'] })(map)).toEqual(['held.401']);
});

test('a cycle through a collection is reported', () => {
  const node = {};
  node.children = SortedMap.of(['self', node]);
  const key = [];
  key.push(key);
  expect(checker()(node)).toEqual(['held.children.self']);
  expect(checker()(SortedSet.from([key], { compare: () => 0 }))).toEqual(['held.0.0']);
});

test('values from another copy of the library are looked into as well', async () => {
  vi.resetModules();
  const [other, otherHistory] = [await import('sortwood'), await import('sortwood/history')];
  expect(other.SortedMap).not.toBe(SortedMap);
  const hold = (x) => otherHistory.UndoHistory.of(other.SortedMap.of(['a', x]));
  expect([hold(1), hold(hold)].map(checker())).toEqual([[], ['held.states.0.a']]);
});

describe('cost', () => {
  let reads = 0;
  const spy = (fields = {}) =>
    new Proxy(fields, { ownKeys: (target) => (reads++, Reflect.ownKeys(target)) });

  /** How many objects the check walks, and how many results it looks up. */
  function costOf(value, ignoredPaths = []) {
    const { isSerializable, getEntries } = serializableCheck;
    const { get } = WeakMap.prototype;
    let lookups = 0;
    reads = 0;
    WeakMap.prototype.get = function (key) {
      lookups++;
      return get.call(this, key);
    };
    let fault;
    try {
      fault = findNonSerializableValue(value, '', isSerializable, getEntries, ignoredPaths);
    } finally {
      WeakMap.prototype.get = get;
    }
    expect(fault).toBe(false);
    return { reads, lookups };
  }

  function expectOneChange(cost, objects = 1) {
    expect(cost.reads).toBe(objects);
    expect(cost.lookups).toBeLessThan(400);
  }

  const large = () => SortedMap.from(upTo(20_000).map((i) => [i, spy()]));

  test('a map is walked once, and then only where it changes', () => {
    const map = large();
    const first = costOf(map);
    expect(first.reads).toBe(20_000);
    expect(first.lookups).toBeGreaterThan(20_000);
    expectOneChange(costOf(map), 0);
    expectOneChange(costOf(map.set(12_345, spy())));
    expectOneChange(costOf(map.range({ gt: 77 })), 0);
  });

  test('an ignored fault does not bring back the walk', () => {
    const map = large().set(5, new Date());
    costOf(map, ['5']);
    const cost = costOf(map.set(12_345, spy()), ['5']);
    expect(cost.reads).toBe(1);
    // Finding the fault again halves the map about ten times.
    expect(cost.lookups).toBeLessThan(1000);
  });

  test('a step of a long history costs what it changed', () => {
    let history = UndoHistory.of({ map: large() }, { limit: 5000 });
    const edited = (key) => ({ map: history.present.map.set(key, spy()) });
    for (const key of upTo(5000)) history = history.push(edited(key));
    expect(costOf(history).reads).toBe(25_000);
    expectOneChange(costOf(history.push(edited(9000))));
    expectOneChange(costOf(history.undo(2500)), 0);
    expectOneChange(costOf(history.undo(2500).push(edited(9000))));
    expectOneChange(costOf(history.replace(edited(9000))));
  });
});
