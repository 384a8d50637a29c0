import { SortedMap, SortedMultiset, SortedSet } from 'sortwood';
import { createCodec } from 'sortwood/codec';
import { UndoHistory } from 'sortwood/history';
import { stats, withLeafSize } from 'sortwood/inspect';
import { describe, expect, test, vi } from 'vitest';
import {
  byRank,
  caseBlind,
  codec,
  line,
  range,
  recordsOf,
  reload,
  shuffled,
} from './support/codec.js';
import { portrait } from './support/portrait.js';

const map = SortedMap.from(range(500, (i) => [i, i]));
const versions = line(map, 20, (version, i) => version.set((i * 131) % 500, -i));

/** The bodies of the records of collections. */
const bodiesOf = (state) =>
  recordsOf(state)
    .filter((record) => record[0]?.startsWith('Sorted'))
    .map(([, body]) => body);

describe('related versions', () => {
  const historyOf = (states) => states.reduce((h, s) => h.push(s), UndoHistory.of(states[0]));

  test.each([
    ['in an array', versions],
    ['newest first', versions.toReversed()],
    ['in a history', historyOf(versions)],
    ['in objects in a history', historyOf(versions.map((todos) => ({ app: { todos } })))],
    ['in a sorted map', SortedMap.from(versions.entries())],
    ['in a Map', new Map(versions.entries())],
    ['as reversed views', versions.map((version) => version.reversed())],
    ['as ranges', versions.map((version) => version.range({ gte: 1, lt: 499 }))],
    ['among strangers', versions.flatMap((version, i) => [version, SortedMap.of([`${i}`, i])])],
  ])('%s are saved one change at a time', (_, state) => {
    const bodies = bodiesOf(state);
    expect(bodies.filter(({ entries }) => entries?.length > 100)).toHaveLength(1);
    expect(bodies.flatMap(({ update }) => update?.length ?? [])).toEqual(range(19, () => 2));
    expect(portrait(reload(state))).toEqual(portrait(state));
  });

  test.each([
    ['map', SortedMap.from(range(50, (i) => [i, i])), (version, key) => version.set(key, 0)],
    ['set', SortedSet.from(range(50)), (version, key) => version.add(key)],
    ['multiset', SortedMultiset.from(range(50)), (version, key) => version.add(key)],
  ])('of a %s of one leaf are saved one change at a time', (_, first, add) => {
    const keys = [-1, 7.5, 99];
    const state = line(first, 31, (version, i) => {
      const key = keys[((i - 1) >> 1) % 3];
      return i % 2 ? add(version, key) : version.delete(key);
    });
    expect(bodiesOf(state).filter(({ entries }) => entries)).toHaveLength(1);
    expect(portrait(reload(state))).toEqual(portrait(state));
  });

  test('do not include small collections that have little but an end key in common', () => {
    const state = [SortedSet.from(range(8)), SortedSet.of(0, 1, 2, 3, 4, 5, 9)];
    expect(bodiesOf(state).filter(({ entries }) => entries)).toHaveLength(2);
  });

  test('that are equal come back as two objects', () => {
    const twins = [SortedSet, SortedMultiset].flatMap((kind) => [kind.of(1, 2), kind.of(1, 2)]);
    const state = new Set([...twins, map, map.slice()]);
    expect(portrait(reload(state))).toEqual(portrait(state));
  });

  test('are saved whole if their keys do not compare', () => {
    const base = withLeafSize(SortedSet.from(range(9, (i) => [i])), 2);
    const state = [base.add([4, 1]), base.add([4, 'a'])];
    expect(portrait(reload(state))).toEqual(portrait(state));
  });

  test('share as much structure when loaded as they did before', () => {
    expect(stats(...reload(versions)).nodes).toBeLessThanOrEqual(stats(...versions).nodes);
  });

  test('in any order are saved as changes from a near one', () => {
    const many = line(withLeafSize(map, 4), 100, (version, i) => version.set((i * 131) % 500, -i));
    const changes = bodiesOf(shuffled(many)).flatMap(({ update = [] }) => update).length / 2;
    // From the one listed before, there would be over 4,000.
    expect(changes).toBeLessThan(600);
  });

  test('on branches that take turns each follow their own branch', () => {
    const branch = (value) => line(withLeafSize(map, 2), 30, (v, i) => v.set(500 + i, value));
    const [a, b] = [branch('a'), branch('b')];
    const sizes = bodiesOf(a.flatMap((version, i) => [version, b[i]]).slice(2))
      .slice(10)
      .map(({ add = [], update = [] }) => (add.length + update.length) / 2);
    expect(Math.max(...sizes)).toBeLessThanOrEqual(3);
  });

  test('that each hold the one before are saved as changes', () => {
    const last = line(map, 5, (version) => version.set(0, version)).at(-1);
    expect(bodiesOf(last).map(({ base }) => base)).toEqual([undefined, 0, 1, 2, 3]);
    expect(portrait(reload(last))).toEqual(portrait(last));
  });
});

describe('a change', () => {
  const changeTo = (next, base = map) => bodiesOf([base, next])[1];

  test('lists deletions, updates and additions', () => {
    expect(changeTo(map.delete(3).delete(499).set(4, 'x').set(-1, 'y'))).toEqual({
      base: 0,
      delete: [3, 499],
      update: [4, 'x'],
      add: [-1, 'y'],
    });
    expect(changeTo(map.slice())).toEqual({ base: 0 });
  });

  test('replaces a key by one that ties', () => {
    const words = SortedSet.from(
      range(99, (i) => `w${i}`),
      { compare: caseBlind },
    );
    const next = words.delete('w5').add('W5');
    expect(changeTo(next, words)).toEqual({ base: 0, delete: ['w5'], add: ['W5'] });
  });

  test('of a multiset says which of the items that tie has gone', () => {
    const items = SortedMultiset.from(
      range(99, (i) => `w${i >> 2}`),
      { compare: caseBlind },
    );
    const base = items.add('W0').add('w0');
    expect(changeTo(base.deleteAt(4).deleteAt(4).add('W1'), base)).toEqual({
      base: 0,
      delete: [4, 'W0', 4, 'w0'],
      add: ['W1'],
    });
  });

  test('of a key set ignores the values under it', () => {
    expect(changeTo(map.set(1, 'x').set(500, 0).keySet(), map.keySet())).toEqual({
      base: 0,
      add: [500],
    });
  });

  test('moves the edges of a view', () => {
    expect(changeTo(map.slice(41, 203), map.slice(40, 201))).toEqual({
      base: 0,
      delete: [40],
      add: [201, 201, 202, 202],
    });
    const keys = map.keySet().reversed();
    expect(changeTo(keys.slice(40, 201), keys.slice(41, 202))).toEqual({
      base: 0,
      delete: [298],
      add: [459],
    });
  });

  test('is found for a map of a single leaf', () => {
    const small = SortedMap.of([1, 'a'], [2, 'b']);
    expect(changeTo(small.set(2, 'c'), small)).toEqual({ base: 0, update: [2, 'c'] });
  });

  test('is never longer than the version itself', () => {
    expect(changeTo(map.slice(0, 250)).delete).toHaveLength(250);
    expect(changeTo(map.slice(0, 249)).entries).toHaveLength(2 * 249);
    expect(changeTo(map.mapValues(String).set(0.5, 0).delete(1))).toHaveProperty('entries');
  });
});

describe('comparisons', () => {
  function countFor(build) {
    const compare = vi.fn((a, b) => a - b);
    const state = build((keys) => SortedSet.from(keys, { compare }));
    compare.mockClear();
    createCodec({ comparators: { compare } }).stringify(state);
    return compare.mock.calls.length;
  }

  test('unrelated collections are never compared with each other', () => {
    const one = countFor((setOf) => setOf(range(100)));
    expect(countFor((setOf) => range(200, () => setOf(range(100))))).toBe(200 * one);
  });

  test('a small collection is compared with two others at most', () => {
    const keysOf = (i) => [0, ...range(38, (j) => 1 + i * 38 + j), 1e6];
    const one = countFor((setOf) => setOf(keysOf(0)));
    expect(countFor((setOf) => range(200, (i) => setOf(keysOf(i))))).toBeLessThan(200 * 2 * one);
  });

  test('a version costs a few searches, however large it is', () => {
    const one = countFor((setOf) => setOf(range(2000)));
    const all = countFor((setOf) => line(setOf(range(2000)), 51, (set, i) => set.add(i * 39.01)));
    expect(all - one).toBeLessThan(50 * 20);
  });
});

describe('under a changed comparator', () => {
  const loadWith = (comparators, state) =>
    createCodec({ comparators }).parse(codec.stringify(state));
  const byLength = { caseBlind: (a, b) => a.length - b.length };
  const words = (list) => SortedSet.from(list, { compare: caseBlind });

  test('keys are sorted again', () => {
    expect([...loadWith(byLength, words(['ash', 'birch', 'pine']))]).toEqual([
      'ash',
      'pine',
      'birch',
    ]);
  });

  test('two keys that now tie are an error that names them', () => {
    const message = 'two keys tie under the comparator, "ash" and "oak", so one would be lost.';
    const trees = ['ash', 'birch', 'oak'];
    const lengths = SortedMap.from(
      trees.map((tree) => [tree, 0]),
      { compare: caseBlind },
    );
    expect(() => loadWith(byLength, words(trees))).toThrow(`in record 0, ${message}`);
    expect(() => loadWith(byLength, lengths)).toThrow(`in record 0, ${message}`);
  });

  test('so is a tie that only a later version has', () => {
    const base = words(range(40, (i) => 'x'.repeat(i)));
    expect(() => loadWith(byLength, [base, base.add('y')])).toThrow(
      'in record 1, two keys tie under the comparator, "x" and "y"',
    );
  });

  test('a multiset loses the very item that it lost before', () => {
    const base = SortedMultiset.from(
      range(99, (rank) => ({ rank })),
      { compare: byRank },
    );
    const byThirds = { byRank: (a, b) => (a.rank % 3) - (b.rank % 3) };
    const [before, after] = loadWith(byThirds, [base, base.deleteAt(50)]);
    expect([...after]).toEqual([...before].filter(({ rank }) => rank !== 50));
  });
});
