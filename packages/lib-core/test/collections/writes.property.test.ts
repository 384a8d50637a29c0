import assert from 'node:assert/strict';
import fc from 'fast-check';
import { validate } from 'sortwood/inspect';
import { describe, it } from 'vitest';
import { assertHolds, LEAF_SIZES, MAP, resized, SET } from '../support/families.js';
import { KEY_KINDS } from '../support/keys.js';
import {
  arbitraries,
  isWithin,
  keeping,
  keyBounds,
  updated,
  valueAt,
  withKeys,
  without,
  withRow,
} from '../support/model.js';

// Each write takes a collection and its model, and gives the next of both.

const WRITES = {
  put: (c, model, { row }, family) => [family.put(c, row), withRow(model, row)],
  putAll: (c, model, { rows }, family) => [family.putAll(c, rows), rows.reduce(withRow, model)],
  putEach: (c, model, { rows }, family) => [
    rows.reduce(family.put, c),
    rows.reduce(withRow, model),
  ],
  delete: (c, model, { row }) => [c.delete(row.key), without(model, row)],
  deleteAll: (c, model, { rows }) => [c.deleteAll(rows.map(SET.item)), rows.reduce(without, model)],
  deleteEach: (c, model, { rows }) => [
    rows.reduce((rest, { key }) => rest.delete(key), c),
    rows.reduce(without, model),
  ],
  deleteRange: (c, model, { bounds, keyAt }) => [
    c.deleteRange(keyBounds(bounds, keyAt)),
    keeping(model, ({ n }) => !isWithin(n, bounds)),
  ],
  deleteShortRange: (c, model, { row, rows, keyAt }) => [
    c.deleteRange({ gt: row.key, lte: keyAt(row.n + rows.length) }),
    keeping(model, ({ n }) => n <= row.n || n > row.n + rows.length),
  ],
  pollFirst(c, model, _, family) {
    const [first, rest] = c.pollFirst();
    assert.deepEqual(first, model[0] && family.item(model[0]));
    return [rest, keeping(model, (row) => row !== model[0])];
  },
  pollLast(c, model, _, family) {
    const [last, rest] = c.pollLast();
    assert.deepEqual(last, model.at(-1) && family.item(model.at(-1)));
    return [rest, keeping(model, (row) => row !== model.at(-1))];
  },
  split(c, model, { row, flag }, family) {
    const [below, exact, above] = c.split(row.key);
    const found = model.find(({ n }) => n === row.n);
    assert.deepEqual(exact, found && family.item(found));
    return flag
      ? [below, keeping(model, ({ n }) => n < row.n)]
      : [above, keeping(model, ({ n }) => n > row.n)];
  },
  filter(c, model, { row }) {
    const test = (_, i) => i % (2 + row.n) !== 1;
    let i = 0;
    return [c.filter(() => test(undefined, i++)), keeping(model, test)];
  },
  // Always a new collection, so always a new model.
  detachRange: (c, model, { bounds, keyAt }, family) => [
    c.range(keyBounds(bounds, keyAt))[family.methods.detach](),
    model.filter(({ n }) => isWithin(n, bounds)),
  ],
};

const MAP_WRITES = {
  ...WRITES,
  update(c, model, { row }) {
    const seen = [];
    const next = c.update(row.key, (...given) => (seen.push(given), row.value));
    assert.deepEqual(seen, [[valueAt(model, row)]]);
    return [next, updated(model, row)];
  },
  mapValues(c, model, { row }) {
    const convert = (value) => (value === 'a' ? row.value : value);
    const next = model.map((old) => ({ ...old, value: convert(old.value) }));
    const isSame = next.every(({ value }, i) => Object.is(value, model[i].value));
    return [c.mapValues(convert), isSame ? model : next];
  },
};

function run(family, writes, leafSize, kind, steps) {
  const versions = [[resized(family.factory.empty({ compare: kind.compare }), leafSize), []]];
  for (const step of steps) {
    const [collection, model] = versions.at(-1 - (step.back % versions.length));
    const input = { ...withKeys(step, kind), keyAt: kind.keyAt };
    const [next, nextModel] = writes[step.write](collection, model, input, family);
    validate(next);
    if (step.write !== 'detachRange') assert.equal(next === collection, nextModel === model);
    versions.push([next, nextModel]);
    for (const version of versions) assertHolds(family, ...version);
  }
  for (const [collection] of versions) validate(collection);
}

describe.each([
  { family: MAP, writes: MAP_WRITES },
  { family: SET, writes: WRITES },
])('writes to any version of a $family.name', ({ family, writes }) => {
  it.each(LEAF_SIZES)(
    'match a sorted array and spare all other versions, at leaf size %s',
    (size) => {
      const { row, rows, bounds, kind } = arbitraries(size, family === MAP);
      const step = fc.record({
        write: fc.constantFrom('putAll', 'putEach', ...Object.keys(writes)),
        back: fc.constantFrom(0, 0, 0, 0, 1, 5),
        flag: fc.boolean(),
        row,
        rows,
        bounds,
      });
      fc.assert(
        fc.property(kind, fc.array(step, { maxLength: 40, size: 'max' }), (name, steps) =>
          run(family, writes, size, KEY_KINDS[name], steps),
        ),
        { numRuns: 40 },
      );
    },
  );
});
