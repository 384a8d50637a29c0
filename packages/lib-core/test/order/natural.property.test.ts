import assert from 'node:assert/strict';
import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { Order, SortedMap, SortedSet } from 'sortwood';
import { describe, it } from 'vitest';
import { collect, SET } from '../support/families.js';
import { scattered } from '../support/keys.js';

const ASCENDING = {
  numbers: [-Infinity, -1e308, -2, -0.5, 0, 5e-324, 2, 10, 2 ** 53, Infinity],
  bigints: [-(10n ** 30n), -1n, 0n, 2n, 10n, 2n ** 64n, 2n ** 64n + 1n],
  // By code point the last two would swap.
  strings: ['', '\0', '10', '9', 'B', 'Z', 'a', 'aa', 'e\u0301', 'z', '\u00e9', '😀', '\uffff'],
  booleans: [false, true],
  Dates: [-8.64e15, -2, -1, 0, 2, 1e12, 8.64e15].map((time) => new Date(time)),
  arrays: [[], [2], [2, ''], [2, 'a'], [2, 'a', false], [2, 'a', true, 0], [2, 'b'], [10]],
  'nested arrays': [[[]], [[], 1], [[1n]], [[1n], 0], [[1n, new Date(0)]], [[2n]]],
};

describe('natural order', () => {
  describe.each(Object.entries(ASCENDING))('of %s', (_, keys) => {
    it('puts every pair the right way round', () => {
      keys.forEach((a, i) =>
        keys.forEach((b, j) => {
          assert.equal(Math.sign(Order.natural(a, structuredClone(b))), Math.sign(i - j));
          assert.equal(Math.sign(Order.reverse()(a, b)), Math.sign(j - i));
        }),
      );
    });

    it.each([1, 'default'])('is the default of a collection, at leaf size %s', (leafSize) => {
      for (const input of [keys, keys.toReversed(), scattered([...keys, ...keys])]) {
        const set = collect(SET, input, { leafSize });
        assert.equal(set.compare, Order.natural);
        assert.deepEqual([...set], keys);
        keys.forEach((key, i) => assert.equal(set.indexOf(structuredClone(key)), i));
      }
    });
  });

  it('ties -0 with 0, and keeps whichever came first', () => {
    assert.equal(Order.natural(-0, 0), 0);
    assert.equal(Order.natural([0], [-0]), 0);
    assert.deepEqual([...SortedMap.of([-0, 'a'], [0, 'b'])], [[-0, 'b']]);
    assert.deepEqual([...SortedMap.of([0, 'a']).set(-0, 'b')], [[0, 'b']]);
  });

  it('takes Dates and arrays from another realm', () => {
    const [date, array] = runInNewContext('[new Date(5), [1, new Date(5)]]');
    assert.equal(SortedSet.of(new Date(4), new Date(6)).add(date).indexOf(new Date(5)), 1);
    assert.ok(SortedSet.of(array).has([1, new Date(5)]));
  });

  it('lets arrays differ in kind after the part that tells them apart', () => {
    const keys = [
      [1, 'a'],
      [2, 7],
      [3, true],
    ];
    assert.deepEqual([...SortedSet.from(keys.toReversed())], keys);
  });

  it('refuses to compare two different kinds', () => {
    const samples = [1, 1n, '1', true, new Date(1), [1]];
    for (const a of samples) {
      for (const b of samples.filter((other) => other !== a)) {
        const refusal = /^TypeError: Order\.natural: cannot order /;
        assert.throws(() => Order.natural(a, b), refusal);
        assert.throws(() => Order.natural([0, a], [0, b]), refusal);
      }
    }
  });

  it('refuses a key with no place on either side', () => {
    const refusal = /^TypeError: Order\.natural: NaN has no place in natural order\./;
    assert.throws(() => Order.natural(NaN, 1), refusal);
    assert.throws(() => Order.natural(1, NaN), refusal);
  });

  it.each([
    ['numbers', fc.double({ noNaN: true })],
    ['bigints', fc.bigInt()],
    ['strings', fc.string({ unit: 'binary', maxLength: 3 })],
    ['Dates', fc.date({ noInvalidDate: true })],
  ])('agrees with the < operator on any %s', (_, key) => {
    const property = fc.property(fc.array(key), key, (keys, probe) => {
      const sorted = keys.toSorted((a, b) => (a < b ? -1 : b < a ? 1 : 0));
      const distinct = sorted.filter((key, i) => i === 0 || sorted[i - 1] < key);
      const set = collect(SET, keys, { leafSize: 2 });
      assert.deepEqual([...set], distinct);
      assert.equal(set.rank(probe), distinct.filter((key) => key < probe).length);
    });
    fc.assert(property);
  });

  it('sorts arrays of letters as it sorts the words that they spell', () => {
    const word = fc.string({ unit: fc.constantFrom('a', 'b'), maxLength: 5 });
    fc.assert(
      fc.property(word, word, (a, b) => {
        assert.equal(Math.sign(Order.natural([...a], [...b])), a < b ? -1 : a > b ? 1 : 0);
      }),
    );
  });
});
