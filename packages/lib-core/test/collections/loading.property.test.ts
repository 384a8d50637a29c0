import assert from 'node:assert/strict';
import fc from 'fast-check';
import { Order, SortedMap, SortedSet } from 'sortwood';
import { validate } from 'sortwood/inspect';
import { describe, it } from 'vitest';
import { assertHolds, collect, FAMILIES, LEAF_SIZES, MULTISET } from '../support/families.js';
import { integers, KEY_KINDS, scattered } from '../support/keys.js';
import { withRow } from '../support/model.js';

describe.each(FAMILIES)('loading a $name', (family) => {
  const drawn = fc.record({ n: fc.oneof(fc.nat(20), fc.nat(9999)), twin: fc.nat(1) });

  it.each(Object.keys(KEY_KINDS))('sorts %s, and treats ties as single writes do', (name) => {
    const { keyAt, compare } = KEY_KINDS[name];
    const input = fc.array(drawn, { maxLength: 150, size: 'max' });
    fc.assert(
      fc.property(input, fc.constantFrom(...LEAF_SIZES), (list, leafSize) => {
        const rows = list.map(({ n, twin }, value) => ({ n, key: keyAt(n, twin), value }));
        const expected =
          family === MULTISET ? rows.toSorted((a, b) => a.n - b.n) : rows.reduce(withRow, []);
        for (const loaded of [
          family.factory.from(rows.map(family.item).values(), { compare }),
          family === MULTISET
            ? collect(
                family,
                rows.map((_, i) => i),
                { leafSize },
              ).map((i) => rows[i].key, { compare })
            : collect(family, [], { compare, leafSize }).union(rows.map(family.item)),
        ]) {
          validate(loaded);
          assertHolds(family, loaded, expected);
        }
      }),
      { numRuns: 15 },
    );
  });
});

describe('loading', () => {
  it('sorts numbers however they are spread', () => {
    const extreme = fc.constantFrom(Infinity, -Infinity, 5e-324, 0, 1.7e308, -1.7e308);
    fc.assert(
      fc.property(fc.array(fc.oneof(extreme, fc.double({ noNaN: true }))), (numbers) => {
        const expected = [...new Set(numbers)].sort((a, b) => a - b);
        assert.deepEqual(
          SortedSet.from(numbers).toArray((n) => n + 0),
          expected,
        );
      }),
    );
  });

  it('selects an evenly spread field a few times a key, and not log n times', () => {
    let calls = 0;
    const compare = Order.by((n) => (calls++, n));
    SortedSet.from(scattered(integers(0, 4096)), { compare });
    assert.ok(calls < 8 * 4096, `${calls} calls`);
  });

  it('reads an iterator that reuses its pair', () => {
    function* entries(keys, pair = []) {
      for (const key of keys) yield Object.assign(pair, [key, -key]);
    }
    assert.equal(`${SortedMap.from(entries([2, 1]))}`, 'SortedMap(2) { 1 => -1, 2 => -2 }');
    assert.equal(`${SortedMap.fromSorted(entries([1, 2]))}`, 'SortedMap(2) { 1 => -1, 2 => -2 }');
  });

  it('blames a stray key, wherever it stands in unsorted input', () => {
    assert.throws(() => SortedSet.from([3, 1, '2', 0]), /cannot order "2" \(a string\)/);
    assert.throws(() => SortedSet.from([[1, 'a'], [0], [1, 2]]), /a part of another kind/);
  });
});
