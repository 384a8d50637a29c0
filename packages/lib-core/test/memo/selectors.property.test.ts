import assert from 'node:assert/strict';
import { inspect } from 'node:util';
import fc from 'fast-check';
import { Order, SortedSet } from 'sortwood';
import { validate } from 'sortwood/inspect';
import { memoFilter, memoGroupBy, memoMap, memoReduce, memoSorted } from 'sortwood/memo';
import { describe, it } from 'vitest';
import { assertHolds, FAMILIES, MAP, resized, SET } from '../support/families.js';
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

const isSameRow = (a, b) => Object.is(a.key, b.key) && Object.is(a.value, b.value);
const rankOf = (value) => ['string', 'number', 'undefined'].indexOf(typeof value);

const hash = (key) => [...inspect(key)].reduce((sum, letter) => sum + letter.charCodeAt(0), 0);
const NAMES = ['a', 'A', 'b', 'B', 'c', undefined];

function rowsOf(collection) {
  const rows = [];
  collection.forEach((value, key) => rows.push({ key, value }));
  return rows;
}

const areSameRows = (a, b) => a.length === b.length && a.every((row, i) => isSameRow(row, b[i]));
const assertRows = ({ result, rows }) => assert.ok(areSameRows(rowsOf(result), rows));

/** `now` is sound, in the order of `source`, and is the object of `last` just if it has its rows. */
function assertFollows(now, last, source) {
  validate(now.result);
  assert.equal(now.result.compare, source.compare);
  if (last?.result?.compare !== source.compare) return;
  assert.equal(now.result === last.result, areSameRows(now.rows, last.rows));
}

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
          const rows = model(rowsOf(map));
          validate(result);
          assert.equal(select(map), result);
          if (name !== 'memoSorted') assert.equal(result.compare, map.compare);
          const last = history.at(-1);
          if (last?.compare === map.compare) {
            assert.equal(result === last.result, areSameRows(rows, last.rows));
          }
          history.push({ result, rows, compare: map.compare });
          for (const old of history) assertHolds(MAP, old.result, old.rows);
        };
      }),
  );

  it('memoFilter is right on sets, and gives a new set only for a new result', () =>
    forInputs(SET, size, () => {
      const passes = (item) => hash(item) % 3 > 0;
      const select = memoFilter((item, again) => Object.is(item, again) && passes(item));
      const history = [];
      return (set) => {
        const now = { result: select(set), rows: rowsOf(set).filter(({ key }) => passes(key)) };
        assert.ok(SortedSet.is(now.result));
        assertFollows(now, history.at(-1), set);
        history.push(now);
        for (const old of history) assertRows(old);
      };
    }));

  it.each([MAP, SET])(
    'memoGroupBy is right on a $name, and gives a new group only for new contents',
    (family) =>
      forInputs(family, size, () => {
        const groupOf = (value, key) => NAMES[(hash(key) + rankOf(value) + 1) % NAMES.length];
        const compare = Order.reverse(Order.by((name) => name.toLowerCase()));
        const select = memoGroupBy(groupOf, { compare });
        const history = [];
        return (source) => {
          const result = select(source);
          validate(result);
          assert.equal(select(source), result);
          const rows = rowsOf(source);
          const nameOf = ({ key, value }) => groupOf(value, key);
          const groups = ['c', 'b', 'a'].map((name) => ({
            result: result.get(name),
            rows: rows.filter((row) => nameOf(row)?.toLowerCase() === name),
          }));
          const filled = groups.filter((group) => group.rows.length > 0);
          assert.deepEqual(
            [...result.keys()],
            filled.map((group) => nameOf(group.rows[0])),
          );
          const last = history.at(-1);
          for (const group of filled) {
            assert.ok(family.factory.is(group.result));
            assertFollows(group, last?.groups[groups.indexOf(group)], source);
          }
          if (last?.compare === source.compare) {
            const isSame = groups.every((group, i) => group.result === last.groups[i].result);
            assert.equal(result === last.result, isSame);
          }
          history.push({ result, groups, filled, compare: source.compare });
          for (const old of history) old.filled.forEach(assertRows);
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
