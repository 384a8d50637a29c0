import assert from 'node:assert/strict';
import fc from 'fast-check';
import { Order, SortedMap, SortedSet } from 'sortwood';
import { stats, validate, withLeafSize } from 'sortwood/inspect';
import { joinMaps } from 'sortwood/merge';
import { expect, test } from 'vitest';
import { integers } from '../../lib-core/test/support/keys.js';

const maps = fc
  .record({
    runs: fc.array(fc.tuple(fc.nat(120), fc.nat(40), fc.constantFrom(0, 1, undefined)), {
      maxLength: 5,
    }),
    leafSize: fc.constantFrom(1, 8, 8, 64),
    compare: fc.constantFrom(undefined, undefined, Order.reverse(), (a, b) => a - b),
    viewOf: fc.constantFrom(
      (map) => map,
      (map) => map,
      (map) => map.slice(3, -3),
      (map) => map.reversed(),
    ),
  })
  .map(({ runs, leafSize, compare, viewOf }) => {
    const entries = runs.flatMap(([start, length, value]) =>
      integers(start, start + length).map((key) => [key, value]),
    );
    return viewOf(withLeafSize(SortedMap.from(entries, { compare }), leafSize));
  });
const sides = fc.constantFrom(
  'keep',
  'drop',
  (value) => value,
  (value, key) => (key % 3 ? key : undefined),
);
const boths = fc.constantFrom(
  (a) => a,
  (_, b) => b,
  (a, b, key) => (a === b ? undefined : key),
);

test('joinMaps agrees with a loop over every key, in the calls it makes too', () => {
  fc.assert(
    fc.property(maps, maps, sides, sides, boths, (a, b, left, right, both) => {
      const rulesFor = (calls) => {
        const logged = (rule) =>
          typeof rule === 'string' ? rule : (...args) => (calls.push(args), rule(...args));
        return { left: logged(left), right: logged(right), both: logged(both) };
      };
      const [calls, expectedCalls] = [[], []];
      const rules = rulesFor(expectedCalls);
      const expected = [...new Set([...a.keys(), ...b.keys()])].sort(a.compare).flatMap((key) => {
        const values = [a, b].filter((map) => map.has(key)).map((map) => map.get(key));
        const rule = values.length === 2 ? rules.both : a.has(key) ? rules.left : rules.right;
        if (typeof rule === 'string') return rule === 'keep' ? [[key, values[0]]] : [];
        const value = rule(...values, key);
        return value === undefined ? [] : [[key, value]];
      });

      const joined = joinMaps(a, b, rulesFor(calls));
      validate(joined);
      assert.deepEqual(joined.toArray(), expected);
      assert.deepEqual(calls, expectedCalls);
      assert.equal(joined.compare, a.compare);
      assert.ok(SortedMap.is(joined));
      assert.equal(joined === a, SortedMap.is(a) && a.equals(expected));
    }),
    { numRuns: 500 },
  );
});

test('a side that is kept is shared, unless its leaves are of another size', () => {
  const mapOf = (start) => SortedMap.from(integers(start, start + 6400).map((key) => [key, key]));
  const [a, b] = [mapOf(0), mapOf(6400)];
  const rules = { left: 'keep', right: 'keep', both: () => 0 };
  const joined = joinMaps(a, b, rules);
  expect(stats(a, b, joined).nodes - stats(a, b).nodes).toBeLessThan(20);

  const repacked = joinMaps(a, withLeafSize(b, 1), rules);
  validate(repacked);
  expect(repacked.equals(joined)).toBe(true);
  const empty = SortedMap.empty();
  expect(joinMaps(empty, empty, rules)).toBe(empty);
});

test('keys that cannot be among those of a are an error unless they are dropped', () => {
  const [a, b] = [SortedMap.of([1, 1]), SortedMap.of(['x', 1])];
  const rules = { left: 'keep', both: () => 0 };
  expect(joinMaps(a, b, { ...rules, right: 'drop' })).toBe(a);
  expect(() => joinMaps(a, b, { ...rules, right: 'keep' })).toThrow(/^joinMaps: /);
});

test('bad arguments get an error that names them', () => {
  const map = SortedMap.empty();
  const rules = { left: 'keep', right: 'drop', both: () => 0 };
  for (const [args, message] of [
    [[[], map, rules], 'expected a map or a view of one, got []'],
    [[map, SortedSet.empty(), rules], 'expected a map or a view of one'],
    [[map, map], 'expected an object such as { left, right, both }'],
    [[map, map, { ...rules, left: true }], 'expected left to be "keep", "drop" or a function'],
    [[map, map, { ...rules, right: undefined }], 'expected right to be'],
    [[map, map, { ...rules, both: 'keep' }], 'expected both to be a function'],
  ]) {
    expect(() => joinMaps(...args)).toThrow(`joinMaps: ${message}`);
  }
});
