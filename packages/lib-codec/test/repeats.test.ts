import { SortedMap, SortedMultiset, SortedSet } from 'sortwood';
import { createCodec } from 'sortwood/codec';
import { UndoHistory } from 'sortwood/history';
import { stats, validate, withLeafSize } from 'sortwood/inspect';
import { describe, expect, test } from 'vitest';
import { liveBytes } from '../../lib-core/test/support/garbage.js';
import { codec, line, pair, range, reload, scattered } from './support/codec.js';
import { portrait } from './support/portrait.js';

describe('many wide ranges of one collection', () => {
  const map = SortedMap.from(range(6000, (i) => [i, i]));
  const versions = line(map, 200, (version, i) => version.set(i * 29, -i));
  const spelled = (views) => views.map((view) => [...view].join());

  test.each([
    ['a map', scattered(map, 200)],
    ['a reversed map', scattered(map.reversed(), 200)],
    ['a key set', scattered(map.keySet(), 200)],
    ['a multiset', scattered(SortedMultiset.from(range(6000, (i) => i >> 10)), 200)],
    ['a map with wide leaves', scattered(withLeafSize(map, 100), 200)],
    ['a map, made into maps', scattered(map, 200).map((view) => view.toSortedMap())],
    ['its versions', versions.map((version, i) => scattered(version, i + 1).at(-1))],
  ])('of %s take little text, and share structure once loaded', (_, views) => {
    const text = codec.stringify(views);
    const loaded = codec.parse(text);
    // Written as changes they would take over 40 times as much as the map.
    expect(text.length).toBeLessThan(14 * codec.stringify(map).length);
    expect(stats(...loaded).nodes).toBeLessThan(9000);
    loaded.slice(-5).forEach((collection) => validate(collection));
    expect(spelled(loaded.slice(-5))).toEqual(spelled(views.slice(-5)));
    expect(loaded.at(-1).compare).toBe(views[0].compare);
  });

  test('take a short text each in a journal, which either side can go on from', () => {
    const { send, there } = pair(map);
    const views = scattered(map, 80);
    const { text, state } = views.map((view) => send(view)).at(-1);
    expect(text.length).toBeLessThan(2500);
    const back = send(state.delete(3000), there);
    expect(back.text.length).toBeLessThan(200);
    expect([...back.state]).toEqual([...views.at(-1)].filter(([key]) => key !== 3000));
    expect(send(map.set(1, 'x').set(5000, 'y')).text.length).toBeLessThan(200);
  });

  test('never bring along an entry that is outside them all', () => {
    const guarded = map.set(-1, String).set(6000, 'secret').slice(1, -1);
    const text = codec.stringify([...scattered(guarded, 60), guarded]);
    expect([text.includes('"join"'), text.includes('secret')]).toEqual([true, false]);
  });

  test('keep their entries under a changed comparator', () => {
    const order = (a, b) => a - b;
    const views = scattered(SortedSet.from(range(8000), { compare: order }), 50);
    const text = createCodec({ comparators: { order } }).stringify(views);
    const mixed = (a, b) => (a % 7) - (b % 7) || a - b;
    const loaded = createCodec({ comparators: { order: mixed } }).parse(text);
    expect(text).toContain('"join"');
    expect([...loaded.at(-1)]).toEqual([...views.at(-1)].sort(mixed));
  });

  test('stay in version 1 while they are few', () => {
    expect(JSON.parse(codec.stringify(scattered(map, 12))).version).toBe(1);
  });
});

describe('an unchanged collection', () => {
  function setUp() {
    const counter = { calls: 0 };
    const compare = (a, b) => (counter.calls++, a - b);
    const codec = createCodec({ comparators: { compare } });
    const mapOf = (value, size = 1000) =>
      SortedMap.from(
        range(size, (i) => [i, value(i)]),
        { compare },
      );
    const routes = {
      stringify: [codec.stringify, codec.parse],
      replacer: [
        (state) => JSON.stringify(state, codec.replacer),
        (text) => JSON.parse(text, codec.reviver),
      ],
    };
    const comparisons = (work) => ((counter.calls = 0), work(), counter.calls);
    return { codec, mapOf, routes, comparisons };
  }

  describe.each(['stringify', 'replacer'])('by %s', (route) => {
    test('is not encoded again when something beside it changes', () => {
      const { mapOf, routes, comparisons } = setUp();
      const [save, load] = routes[route];
      const [a, b] = [mapOf((i) => ({ i })), UndoHistory.of({ map: mapOf(String) })];
      save({ a, nested: [b] });
      for (let i = 0; i < 5; i++) {
        const state = { before: range(i, () => ({})), a, nested: [b], tags: SortedSet.of(i) };
        expect(comparisons(() => save(state))).toBe(0);
        expect(portrait(load(save(state)))).toEqual(portrait(state));
      }
    });

    test('outlasts the saving of other stores', () => {
      const { mapOf, routes, comparisons } = setUp();
      const [save] = routes[route];
      const stores = [{ map: mapOf(String) }, { map: mapOf(String) }];
      stores.forEach((store) => save(store));
      for (let i = 0; i < 20; i++) save({ tags: SortedSet.of(i) });
      expect(comparisons(() => [...stores, ...stores].forEach((store) => save(store)))).toBe(0);
    });

    test.each([
      ['a field is set', { a: 1 }, (value) => (value.a = 2)],
      ['a field is renamed', { a: 1 }, (value) => (delete value.a, (value.b = 1))],
      ['a field is removed', { a: 1 }, (value) => delete value.a],
      ['a frozen object holds what changes', Object.freeze({ a: [] }), ({ a }) => a.push(1)],
      ['an array grows by a hole', [1], (list) => list.length++],
      ['an item is set', [1], (list) => (list[0] = 2)],
      ['a bare object changes', Object.create(null), (value) => (value.a = 1)],
      ['a Date is set', new Date(0), (date) => date.setTime(1)],
      ['a Map changes', new Map([[1, 1]]), (map) => map.set(1, 2)],
      ['a Set grows', new Set(), (set) => set.add(1)],
      ['a byte is set', Uint8Array.of(1), (bytes) => bytes.fill(2)],
    ])('is encoded again if, inside it, %s', (_, value, change) => {
      const { mapOf, routes } = setUp();
      const [save, load] = routes[route];
      const map = mapOf((i) => (i === 999 ? value : i));
      save(map);
      change(value);
      expect(load(save(map)).get(999)).toEqual(value);
    });

    test('is encoded again once it is long out of use, so that no version pins its text', () => {
      const { mapOf, routes, comparisons } = setUp();
      const [save] = routes[route];
      const versions = line(mapOf(String), 6, (map, i) => map.set(i, 'x'));
      versions.forEach((map) => save({ map }));
      expect(comparisons(() => save({ map: versions[5] }))).toBe(0);
      expect(comparisons(() => save({ map: versions[2] }))).toBeGreaterThan(0);
    });
  });

  test('pins no text under a tool that calls the replacer on its own', () => {
    const { codec, mapOf } = setUp();
    const first = mapOf((i) => `${i}`.padStart(60), 2000);
    const versions = line(first, 100, (map, i) => map.set(i, 'x'));
    const before = liveBytes();
    for (const map of versions) codec.replacer('map', map);
    // All of the texts would take 13 MB.
    expect(liveBytes() - before).toBeLessThan(5e6);
    expect(versions).toHaveLength(100);
  });

  test('still shares its objects with the rest of the state', () => {
    const map = SortedMap.from(range(1000, (i) => [i, { tags: [i] }]));
    for (const key of [1, 2]) {
      const state = { picked: map.get(key), map, tags: map.get(7).tags, few: map.slice(0, 3) };
      expect(portrait(reload(state))).toEqual(portrait(state));
    }
  });

  test('has the same text as on first being saved, of the version that its contents need', () => {
    const [plain, bytes] = [0, Uint8Array.of(1)].map((v) =>
      SortedMap.from(range(1000, (i) => [i, v])),
    );
    for (const [state, version] of [
      [[plain], 1],
      [[plain, bytes.get(0)], 2],
      [[bytes], 2],
      [[plain, bytes], 2],
    ]) {
      const texts = [codec.stringify(state), codec.stringify(state)];
      expect(texts).toEqual(range(2, () => createCodec().stringify(state)));
      expect(JSON.parse(texts[1]).version).toBe(version);
    }
  });

  test('does not hide the place of an error', () => {
    const map = SortedMap.from(range(1000, (i) => [i, i]));
    expect(() => codec.stringify({ a: [map.set(7, String)] })).toThrow('state.a[0].get(7): it is');
    expect(() => codec.stringify({ map, b: String })).toThrow('state.b: it is a function.');
  });
});
