import assert from 'node:assert/strict';
import fc from 'fast-check';
import { validate } from 'sortwood/inspect';
import { memoFilter, memoMap, memoReduce, memoSorted } from 'sortwood/memo';
import { describe, it } from 'vitest';
import { assertHolds, FAMILIES, MAP, resized } from '../support/families.js';
import { KEY_KINDS } from '../support/keys.js';
import { arbitraries, keyBounds, withKeys } from '../support/model.js';

const WRITES = {
  none: (c) => c,
  put: (c, { row }, family) => family.put(c, row),
  putAll: (c, { rows }, family) => family.putAll(c, rows),
  delete: (c, { row }) => c.delete(row.key),
  replaceKey: (c, { row }, family) => family.put(c.delete(row.key), row),
  deleteRange: (c, { bounds }) => c.deleteRange(bounds),
};

const VIEWS = {
  whole: (c) => c,
  range: (c, { bounds }) => c.range(bounds),
  slice: (c, { row }) => c.slice(row.n % 7, -(row.n % 5)),
  reversed: (c) => c.reversed(),
  reversedRange: (c, { bounds }) => c.range(bounds).reversed(),
};

/** Gives `check` one input after another, from a branching history of writes and views of them. */
function forInputs(family, leafSize, makeCheck) {
  const { row, rows, bounds, kind: kinds } = arbitraries(leafSize, true);
  const step = fc.record({
    write: fc.noBias(fc.constantFrom('putAll', ...Object.keys(WRITES))),
    view: fc.noBias(fc.constantFrom('whole', 'whole', 'whole', ...Object.keys(VIEWS))),
    back: fc.constantFrom(0, 0, 0, 1, 3),
    row,
    rows,
    bounds,
  });
  fc.assert(
    fc.property(kinds, fc.array(step, { maxLength: 20, size: 'max' }), (name, steps) => {
      const kind = KEY_KINDS[name];
      const check = makeCheck();
      const versions = [resized(family.factory.empty({ compare: kind.compare }), leafSize)];
      for (const step of steps) {
        const input = { ...withKeys(step, kind), bounds: keyBounds(step.bounds, kind.keyAt) };
        const from = versions.at(-1 - (step.back % versions.length));
        versions.push(WRITES[step.write](from, input, family));
        check(VIEWS[step.view](versions.at(-1), input));
      }
    }),
    { numRuns: 25 },
  );
}

const rowsIn = (entries) => Array.from(entries, ([key, value]) => ({ key, value }));
const isSameRow = (a, b) => Object.is(a.key, b.key) && Object.is(a.value, b.value);
const rankOf = (value) => ['string', 'number', 'undefined'].indexOf(typeof value);

const SELECTORS = {
  memoMap: {
    make: () => memoMap((value, key) => (value === 'a' ? key : typeof value)),
    model: (rows) =>
      rows.map(({ key, value }) => ({ key, value: value === 'a' ? key : typeof value })),
  },
  memoFilter: {
    make: () => memoFilter((value, key) => value !== 'a' && !key.twin),
    model: (rows) => rows.filter(({ key, value }) => value !== 'a' && !key.twin),
  },
  memoSorted: {
    make: () => memoSorted((a, b) => rankOf(a) - rankOf(b)),
    model: (rows) => rows.toSorted((a, b) => rankOf(a.value) - rankOf(b.value)),
  },
};

describe.each([1, 3, 'default'])('over any run of versions and views, at leaf size %s,', (size) => {
  it.each(Object.keys(SELECTORS))(
    '%s is right, and gives a new object only for a new result',
    (name) =>
      forInputs(MAP, size, () => {
        const { make, model } = SELECTORS[name];
        const select = make();
        const history = [];
        return (map) => {
          const result = select(map);
          const rows = model(rowsIn(map));
          validate(result);
          assert.equal(select(map), result);
          if (name !== 'memoSorted') assert.equal(result.compare, map.compare);
          const last = history.at(-1);
          if (last?.compare === map.compare) {
            const isSame =
              last.rows.length === rows.length &&
              rows.every((row, i) => isSameRow(row, last.rows[i]));
            assert.equal(result === last.result, isSame);
          }
          history.push({ result, rows, compare: map.compare });
          for (const old of history) assertHolds(MAP, old.result, old.rows);
        };
      }),
  );

  it.each(FAMILIES)('memoReduce meets the entries of a $name once each, in order', (family) =>
    forInputs(family, size, () => {
      const list = memoReduce({
        empty: [],
        of: (value, key) => [{ key, value }],
        combine: (first, second) => first.concat(second),
      });
      function check(view, entries) {
        const rows = list(view);
        assertHolds(MAP, Object.assign(entries, { size: view.size }), rows);
        assert.equal(list(view.slice()), rows);
      }
      const twice = (items) => Array.from(items, (item) => [item, item]);
      return (view) => {
        if (family === MAP) check(view, [...view]);
        check(family === MAP ? view.keySet() : view, twice(view.keys()));
      };
    }),
  );
});
