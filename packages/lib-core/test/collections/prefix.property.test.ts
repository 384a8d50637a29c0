import assert from 'node:assert/strict';
import fc from 'fast-check';
import { Order, SortedSet } from 'sortwood';
import { validate } from 'sortwood/inspect';
import { describe, it } from 'vitest';
import { collect, FAMILIES } from '../support/families.js';
import { caseBlind } from '../support/keys.js';

// The extremes defeat any scheme that turns a prefix into an upper bound.
const word = fc.string({ unit: fc.constantFrom('\0', 'a', '\ud83d', '\uffff'), maxLength: 3 });
const path = fc.array(fc.constantFrom(-Infinity, 0, Infinity), { maxLength: 3 });

const startsWith = (key, prefix) =>
  [...Array(prefix.length).keys()].every((i) => key[i] === prefix[i]);

describe.each(FAMILIES)('a prefix bound on a $name', (family) => {
  it.each([
    ['strings', word],
    ['arrays', path],
  ])('selects the %s that start with it and meet the other bounds', (_, key) => {
    const property = fc.property(
      fc.array(key, { maxLength: 40, size: 'max' }),
      fc.record({ prefix: key, gt: key, lte: key }, { requiredKeys: ['prefix'] }),
      fc.constantFrom(Order.natural, Order.reverse()),
      fc.constantFrom(1, 3, 'default'),
      (keys, bounds, compare, leafSize) => {
        const { prefix, gt, lte } = bounds;
        const isInside = (key, order) =>
          startsWith(key, prefix) &&
          (gt === undefined || order(key, gt) > 0) &&
          (lte === undefined || order(key, lte) <= 0);
        const collection = collect(family, keys, { compare, leafSize });
        for (const view of [collection, collection.reversed(), collection.slice(2, -2)]) {
          const inside = [...view.keys()].filter((key) => isInside(key, view.compare));
          assert.deepEqual([...view.range(bounds).keys()], inside);
        }
        const rest = collection.deleteRange(bounds);
        validate(rest);
        const outside = [...collection.keys()].filter((key) => !isInside(key, compare));
        assert.deepEqual([...rest.keys()], outside);
      },
    );
    fc.assert(property, { numRuns: 60 });
  });

  it.each([
    [[], 'a', 'prefix needs natural order or its reverse. Use rangeWhere.', caseBlind],
    [['a'], 'a', 'prefix needs natural order or its reverse. Use rangeWhere.', caseBlind],
    [[12], 1, 'expected prefix to be a string or an array, got 1.'],
    [[], null, 'expected prefix to be a string or an array, got null.'],
    [[12], '1', 'cannot order "1" (a string) among numbers.'],
    [['a'], ['a'], 'cannot order ["a"] (an array) among strings.'],
    [[['a']], 'a', 'cannot order "a" (a string) among arrays.'],
    [[['a', 1]], [1], 'cannot order [1] beside ["a", 1]'],
    [[], [NaN], '[NaN] has no place in natural order.'],
  ])('is refused among %j when it is %j', (keys, prefix, cause, compare) => {
    for (const method of ['range', 'deleteRange']) {
      assert.throws(
        () => collect(family, keys, { compare })[method]({ prefix }),
        (error) =>
          error instanceof TypeError &&
          error.message.startsWith(`${family.name}.${method}: ${cause}`),
      );
    }
  });
});

describe('a prefix bound', () => {
  it('matches whole parts of an array, by natural order', () => {
    const set = SortedSet.of(['a', new Date(1), 1], ['a', new Date(2)], ['ab', new Date(1)]);
    assert.equal(set.range({ prefix: ['a'] }).size, 2);
    assert.deepEqual([...set.range({ prefix: ['a', new Date(1)] })], [['a', new Date(1), 1]]);
  });

  it('is no bound when undefined, under any comparator', () => {
    assert.equal(
      SortedSet.from(['a'], { compare: caseBlind }).range({ prefix: undefined }).size,
      1,
    );
  });
});
