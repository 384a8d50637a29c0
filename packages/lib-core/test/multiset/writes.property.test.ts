import assert from 'node:assert/strict';
import fc from 'fast-check';
import { SortedMultiset } from 'sortwood';
import { validate } from 'sortwood/inspect';
import { describe, it } from 'vitest';
import { assertHolds, LEAF_SIZES, MULTISET, resized } from '../support/families.js';
import { integers, KEY_KINDS } from '../support/keys.js';
import { isWithin, keeping, keyBounds } from '../support/model.js';

// The model is an array of rows under a stable sort. With so few places, runs of equal items span
// several leaves.

const PLACES = 14;

const sorted = (rows) => rows.toSorted((a, b) => a.n - b.n);
const keysOf = (rows) => rows.map(({ key }) => key);
const added = (model, rows) => (rows.length > 0 ? sorted([...model, ...rows]) : model);
const lacking = (model, gone) => keeping(model, (row) => row !== gone);

const WRITES = {
  add: (c, model, { row }) => [c.add(row.key), added(model, [row])],
  addAll: (c, model, { rows }) => [c.addAll(keysOf(rows)), added(model, rows)],
  addSorted: (c, model, { rows }) => [c.addAll(keysOf(sorted(rows))), added(model, rows)],
  addEach: (c, model, { rows }) => [rows.reduce(MULTISET.put, c), added(model, rows)],
  delete: (c, model, { row }) => [
    c.delete(row.key),
    lacking(
      model,
      model.find(({ n }) => n === row.n),
    ),
  ],
  deleteEach: (c, model, { rows }) =>
    rows.reduce((state, row) => WRITES.delete(...state, { row }), [c, model]),
  deleteAt: (c, model, { index }) => [c.deleteAt(index), lacking(model, model.at(index))],
  deleteRange: (c, model, { bounds, keyAt }) => [
    c.deleteRange(keyBounds(bounds, keyAt)),
    keeping(model, ({ n }) => !isWithin(n, bounds)),
  ],
  pollFirst: (c, model) => polled(c.pollFirst(), model, model[0]),
  pollLast: (c, model) => polled(c.pollLast(), model, model.at(-1)),
  filter: (c, model, { row }) => [
    c.filter((key) => c.compare(key, row.key) !== 0),
    keeping(model, ({ n }) => n !== row.n),
  ],
  detachSlice: (c, model, { index }) => [c.slice(index).toSortedMultiset(), model.slice(index)],
  clear: (c, model) => [c.clear(), keeping(model, () => false)],
};

function polled([item, rest], model, row) {
  assert.equal(item, row?.key);
  return [rest, lacking(model, row)];
}

/** The reads in which repeats make a difference, at one place. */
function checkReads(view, rows, { n, key }) {
  assertHolds(MULTISET, view, rows);
  const before = rows.filter((row) => row.n < n);
  const equal = rows.filter((row) => row.n === n);
  const after = rows.filter((row) => row.n > n);
  assert.equal(view.count(key), equal.length);
  assert.equal(view.has(key), equal.length > 0);
  assert.equal(view.rank(key), before.length);
  assert.equal(view.indexOf(key), equal.length > 0 ? before.length : -1);
  assert.equal(view.lower(key), before.at(-1)?.key);
  assert.equal(view.floor(key), [...before, ...equal].at(-1)?.key);
  assert.equal(view.ceiling(key), [...equal, ...after][0]?.key);
  assert.equal(view.higher(key), after[0]?.key);
  assertHolds(MULTISET, view.headSet(key), before);
  assertHolds(MULTISET, view.subSet(key, key, { toInclusive: true }), equal);
  assertHolds(MULTISET, view.tailSet(key, false), after);
}

function checkViews(multiset, model, { row, index }) {
  const mirror = (each) => ({ ...each, n: -each.n });
  const [part, rows] = [multiset.slice(index, -1), model.slice(index, -1)];
  checkReads(multiset, model, row);
  checkReads(part, rows, row);
  checkReads(part.reversed(), rows.toReversed().map(mirror), mirror(row));
}

function run(leafSize, { keyAt, compare }, steps) {
  const versions = [[resized(SortedMultiset.empty({ compare }), leafSize), []]];
  const rowAt = (n, i = 0) => ({ n, key: keyAt(n, i % 2) });
  for (const step of steps) {
    const [multiset, model] = versions.at(-1 - (step.back % versions.length));
    const input = { ...step, keyAt, row: rowAt(step.place), rows: step.places.map(rowAt) };
    const [next, nextModel] = WRITES[step.write](multiset, model, input);
    validate(next);
    assert.equal(next === multiset, nextModel === model);
    checkViews(next, nextModel, input);
    versions.push([next, nextModel]);
    for (const version of versions) assertHolds(MULTISET, ...version);
  }
}

const place = fc.noBias(fc.nat(PLACES));
const places = fc.oneof(
  fc.array(place, { maxLength: 30, size: 'max' }),
  fc.tuple(place, fc.nat(70)).map(([n, count]) => integers(0, count).map(() => n)),
);
const kind = fc.constantFrom(...Object.keys(KEY_KINDS));

describe('a multiset', () => {
  it.each(LEAF_SIZES)('matches a stably sorted array in every version, at leaf size %s', (size) => {
    const end = fc.option(place, { nil: undefined, freq: 4 });
    const step = fc.record({
      write: fc.noBias(fc.constantFrom('add', 'addAll', 'addEach', ...Object.keys(WRITES))),
      back: fc.constantFrom(0, 0, 0, 1, 4),
      index: fc.integer({ min: -60, max: 60 }),
      bounds: fc.record({ gte: end, gt: end, lte: end, lt: end }, { requiredKeys: [] }),
      place,
      places,
    });
    fc.assert(
      fc.property(kind, fc.array(step, { maxLength: 25, size: 'max' }), (name, steps) =>
        run(size, KEY_KINDS[name], steps),
      ),
      { numRuns: 30 },
    );
  });

  it('is made from items in any order, equal ones staying in the order they came', () =>
    fc.assert(
      fc.property(kind, places, places, (name, ...lists) => {
        const { keyAt, compare } = KEY_KINDS[name];
        const rows = lists.flat().map((n, i) => ({ n, key: keyAt(n, i % 2) }));
        const multiset = SortedMultiset.from(keysOf(rows), { compare });
        validate(multiset);
        assertHolds(MULTISET, multiset, sorted(rows));
      }),
    ));

  it('equals exactly the lists that have each item as often', () => {
    const list = fc.array(fc.nat(2), { maxLength: 4 });
    fc.assert(
      fc.property(kind, list, list, (name, mine, theirs) => {
        const { keyAt, compare } = KEY_KINDS[name];
        const multiset = SortedMultiset.from(
          mine.map((n) => keyAt(n)),
          { compare },
        );
        const twins = (ns) => ns.map((n) => keyAt(n, 1));
        for (const view of [multiset, multiset.reversed()]) {
          assert.ok(view.equals(twins(mine)));
          assert.equal(view.equals(twins(theirs)), `${mine.toSorted()}` === `${theirs.toSorted()}`);
        }
      }),
      { numRuns: 200 },
    );
  });
});
