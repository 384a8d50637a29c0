import assert from 'node:assert/strict';
import { Order } from 'sortwood';
import { validate } from 'sortwood/inspect';
import { describe, it } from 'vitest';
import { boundedCallsOf, factoriesOf, queriesOf, splitsOf, writesOf } from '../support/calls.js';
import { assertHolds, collect, FAMILIES, MULTISET, rowsOf } from '../support/families.js';
import { integers } from '../support/keys.js';

const NUMBER = 'It must return a negative number, 0 or a positive number.';

describe.each(FAMILIES)('a $name', (family) => {
  it.each([
    ['a > b', (a, b) => a > b, 5, `false for 5 and 5. ${NUMBER}`],
    ['no return', () => {}, 5, `undefined for 5 and 5. ${NUMBER}`],
    ['a - b on bigints', (a, b) => a - b, 5n, `0n for 5n and 5n. ${NUMBER}`],
    ['a - b on NaN', (a, b) => a - b, NaN, `NaN for NaN and NaN. ${NUMBER}`],
    [
      'a > b ? 1 : -1',
      (a, b) => (a > b ? 1 : -1),
      5,
      '-1 for 5 and 5. It must return 0 for keys that tie.',
    ],
    [
      'a < b ? -1 : 1',
      (a, b) => (a < b ? -1 : 1),
      5,
      '1 for 5 and 5. It must return 0 for keys that tie.',
    ],
  ])('refuses its first key under the comparator %s', (_, broken, key, cause) => {
    const isExpected = (error) =>
      error instanceof TypeError && error.message.endsWith(`comparator returned ${cause}`);
    for (const compare of [broken, Order.reverse(broken)]) {
      const empty = family.factory.empty({ compare });
      for (const [, write] of writesOf(family)) assert.throws(() => write(empty, key), isExpected);
      for (const [, make] of factoriesOf(family)) {
        assert.throws(() => make([key], { compare }), isExpected);
      }
      assertHolds(family, empty, []);
    }
  });

  it.each([
    [NaN, 'NaN'],
    [true, 'true'],
    [null, 'null'],
    ['-1', '"-1"'],
  ])(
    'throws from every call in which its comparator gives %s, and stays whole',
    (answer, shown) => {
      const keys = integers(0, 6);
      const lookUps = ['has', 'indexOf', 'delete'].map((name) => [name, (c, key) => c[name](key)]);
      const calls = [
        ...writesOf(family),
        ...queriesOf(family, 0),
        ...splitsOf(family),
        ...boundedCallsOf(family, 'range'),
        ...boundedCallsOf(family, 'deleteRange'),
        ...lookUps,
      ];
      const expected = new RegExp(
        `^TypeError: .*comparator returned ${shown} for .*2\\.5.*It must`,
      );
      // The one bad pair is met in a branch at one leaf size, and in a leaf at the other.
      const compare = (a, b) => (a * b === 2.5 * 3 ? answer : a - b);
      for (const leafSize of [1, 8]) {
        const collection = collect(family, keys, { compare, leafSize });
        for (const [, call] of calls) assert.throws(() => call(collection, 2.5), expected);
        validate(collection);
        assertHolds(family, collection, rowsOf(keys));
      }
      for (const [, make] of factoriesOf(family)) {
        assert.throws(() => make([2.5, 3], { compare }), expected);
      }
    },
  );

  it.each([
    ['a later link gives no number', { a: 1, b: NaN }, /comparator returned NaN/],
    ['the leading field is NaN', { a: NaN, b: 0 }, /NaN has no place/],
    ['the leading field is missing', { b: 0 }, /undefined has no place/],
    ['the leading field is of another kind', { a: '1', b: 0 }, /cannot order/],
  ])('throws under a chain when %s, and stays whole', (_, key, cause) => {
    const chain = Order.chain(
      Order.by(({ a }) => a),
      (x, y) => x.b - y.b,
    );
    for (const compare of [chain, Order.reverse(chain)]) {
      const keys = [0, 1, 2].map((a) => ({ a, b: 0 })).sort(compare);
      for (const leafSize of [1, 8]) {
        const collection = collect(family, keys, { compare, leafSize });
        for (const [, call] of [...writesOf(family), ...queriesOf(family, keys[0])]) {
          assert.throws(() => call(collection, key), cause);
        }
        assert.throws(() => collection.has(key), cause);
        assertHolds(family, collection, rowsOf(keys));
      }
      assert.throws(() => collect(family, [keys[1], keys[0], key], { compare }), cause);
    }
  });

  it.each([1, 'default'])('holds infinities under subtraction, at leaf size %s', (leafSize) => {
    const keys = [-Infinity, 0, Infinity];
    const collection = collect(family, keys, { compare: (a, b) => a - b, leafSize });
    validate(collection);
    keys.forEach((key, i) => {
      assert.equal(collection.indexOf(key), i);
      assert.equal(collection.range({ gte: key, lte: key }).size, 1);
      assert.equal(family.putAll(collection, rowsOf([key])).size, family === MULTISET ? 4 : 3);
      assertHolds(family, collection.delete(key), rowsOf(keys.toSpliced(i, 1)));
    });
  });

  it('takes -0 for a tie, and any other number by its sign', () => {
    const compare = (a, b) => (a < b ? -5e-324 : a > b ? Infinity : -0);
    const collection = collect(family, [2, 3, 1], { compare });
    assertHolds(family, collection.delete(2), rowsOf([1, 3]));
  });
});
