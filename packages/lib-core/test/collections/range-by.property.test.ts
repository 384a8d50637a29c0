import assert from 'node:assert/strict';
import fc from 'fast-check';
import { Order, SortedSet } from 'sortwood';
import { describe, it } from 'vitest';
import { assertHolds, collect, FAMILIES, rowsOf } from '../support/families.js';
import { counting, integers } from '../support/keys.js';
import { isWithin } from '../support/model.js';

const end = fc.option(fc.integer({ min: -1, max: 9 }), { nil: undefined });
const someBounds = fc.record({ gte: end, gt: end, lte: end, lt: end }, { requiredKeys: [] });
const tens = (key) => Math.floor(key / 10);
const negated = (bounds) =>
  Object.fromEntries(Object.entries(bounds).map(([name, n]) => [name, n === undefined ? n : -n]));

describe.each(FAMILIES)('rangeBy on a $name', (family) => {
  it('gives every key whose selection is within the bounds, on views and backwards too', () => {
    const someKeys = fc.uniqueArray(fc.nat(89), { size: 'medium' });
    fc.assert(
      fc.property(someKeys, someBounds, fc.constantFrom(1, 3), (keys, bounds, leafSize) => {
        const view = collect(family, keys, { leafSize }).slice(1, -1);
        const rows = rowsOf(keys.toSorted((a, b) => a - b).slice(1, -1));
        const upward = rows.filter(({ key }) => isWithin(tens(key), bounds));
        assertHolds(family, view.rangeBy(tens, bounds), upward);
        const downward = rows.filter(({ key }) => isWithin(-tens(key), negated(bounds))).reverse();
        assertHolds(family, view.reversed().rangeBy(tens, bounds, Order.reverse()), downward);
      }),
    );
  });

  it('makes two descents', () => {
    const { compare, count } = counting();
    const collection = collect(family, integers(0, 4096));
    assert.ok(count(() => collection.rangeBy(tens, { gte: 7, lt: 300 }, compare)) <= 2 * 13 + 1);
  });

  it('says so when the order runs the other way', () => {
    const collection = collect(family, [5, 15]);
    const expected = new RegExp(`^TypeError: ${family.name}.rangeBy: .*other way`);
    assert.throws(() => collection.reversed().rangeBy(tens, {}), expected);
    assert.throws(() => collection.rangeBy(tens, {}, Order.reverse()), expected);
  });

  it.each([
    [[5, {}], /select to be a function/],
    [[tens, {}, 'desc'], /compare to be a function/],
    [[tens, { from: 1 }], /unknown property "from"/],
    [[tens, { gte: NaN }], /NaN has no place/],
    [[tens, { gte: '1' }], /cannot order "1" \(a string\) among numbers/],
    [[() => undefined, { gte: 1 }], /undefined has no place/],
    [[tens, { gte: 1 }, (a, b) => a > b], /comparator returned false/],
  ])('refuses bad arguments %#', (given, cause) => {
    assert.throws(() => collect(family, [5, 15]).rangeBy(...given), cause);
  });
});

describe('rangeBy', () => {
  const seats = SortedSet.of([1, 'ash'], [2, 'ash'], [2, 'aspen'], [2, 'oak'], [3, 'ash']);

  it('narrows by a second field, which is in order only within the first range', () => {
    const row = seats.rangeBy(([row]) => row, { gte: 2, lte: 2 });
    assert.deepEqual(row.rangeBy(([, name]) => name, { prefix: 'as' }).toArray(), [
      [2, 'ash'],
      [2, 'aspen'],
    ]);
  });

  it('leaves a missing field to a comparator that places it', () => {
    const compare = Order.by((todo) => todo.due, Order.nullsLast());
    const todos = SortedSet.from([{}, { due: 1 }, { due: 5 }], { compare });
    const late = todos.rangeBy((todo) => todo.due, { gt: 1 }, Order.nullsLast());
    assert.deepEqual(late.toArray(), [{ due: 5 }, {}]);
  });
});
