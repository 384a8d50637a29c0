import assert from 'node:assert/strict';
import { invert } from 'sortwood';
import { validate } from 'sortwood/inspect';
import { assertHolds, MAP, SET } from '../support/families.js';

// Every two-sided operation, held against sorted arrays of rows. A side is `{ subject, rows }`: what
// the library is given, and what it should hold.

/** `[mine, theirs]` for each place that either side has a row, in order. */
function aligned(mine, theirs) {
  const pairs = new Map(mine.map((row) => [row.n, [row, undefined]]));
  for (const row of theirs) pairs.set(row.n, [pairs.get(row.n)?.[0], row]);
  return [...pairs].sort(([m], [n]) => m - n).map(([, pair]) => pair);
}

/** The row that each operation leaves at one place, if any. */
export const OPERATIONS = {
  union: (a, b) => (a && b ? { ...a, value: b.value } : (a ?? b)),
  intersection: (a, b) => b && a,
  difference: (a, b) => (b ? undefined : a),
  symmetricDifference: (a, b) => (a && b ? undefined : (a ?? b)),
};

const isSameRow = (a, b) => Object.is(a.key, b.key) && Object.is(a.value, b.value);

function assertResult(family, result, mine, rows) {
  assertHolds(family, result, rows);
  validate(result);
  assert.equal(result.compare, mine.subject.compare);
  const isUnchanged =
    rows.length === mine.rows.length && rows.every((row, i) => isSameRow(row, mine.rows[i]));
  assert.equal(result === mine.subject, isUnchanged, 'No change, same object.');
}

export function checkAlgebra(family, mine, theirs, names = Object.keys(OPERATIONS)) {
  const pairs = aligned(mine.rows, theirs.rows);
  for (const name of names) {
    const rows = pairs.flatMap(([a, b]) => OPERATIONS[name](a, b) ?? []);
    assertResult(family, mine.subject[name](theirs.subject), mine, rows);
  }
}

export function checkCombine(mine, theirs) {
  const pairs = aligned(mine.rows, theirs.rows);
  const ties = pairs.filter(([a, b]) => a && b);
  for (const name of ['union', 'intersection']) {
    for (const combine of [(a) => a, (a, b) => (b === undefined ? b : `${a}+${b}`)]) {
      const calls = [];
      const result = mine.subject[name](theirs.subject, (...given) => {
        calls.push(given);
        return combine(...given);
      });
      const rows = pairs.flatMap(([a, b]) =>
        a && b ? { ...a, value: combine(a.value, b.value) } : (OPERATIONS[name](a, b) ?? []),
      );
      assertResult(MAP, result, mine, rows);
      assert.equal(calls.length, ties.length);
      ties.forEach(([a, b], i) => assertSame(calls[i], [a.value, b.value, a.key]));
    }
  }
}

/** Equal field by field, by identity. Far quicker than a deep comparison, and stricter. */
function assertSame(actual, expected) {
  const names = Object.keys(expected);
  const has = (name) => name in actual && Object.is(actual[name], expected[name]);
  if (Object.keys(actual).length === names.length && names.every(has)) return;
  assert.deepEqual(actual, expected);
  assert.fail('A key was replaced by one that only looks the same.');
}

function changesBetween(family, pairs, { sameKey = () => true, sameValue = Object.is }) {
  const gone = ({ key, value }) => ({
    type: 'delete',
    key,
    ...(family === MAP && { previous: value }),
  });
  const come = ({ key, value }) => ({ type: 'add', key, ...(family === MAP && { value }) });
  return pairs.flatMap(([a, b]) => {
    if (!a || !b) return a ? gone(a) : come(b);
    if (!sameKey(a.key, b.key)) return [gone(a), come(b)];
    if (sameValue(a.value, b.value)) return [];
    return { type: 'update', key: a.key, previous: a.value, value: b.value };
  });
}

/** `diff`, `equals` and the subset tests. `mine` may be a view, and is read in both directions. */
export function checkRelations(family, mine, theirs) {
  const pairs = aligned(mine.rows, theirs.rows);
  const settings = [{}, { sameKey: Object.is }];
  if (family === MAP) settings.push({ sameValue: (a, b) => typeof a === typeof b });
  for (const [view, ordered] of [
    [mine.subject, pairs],
    [mine.subject.reversed(), pairs.toReversed()],
  ]) {
    for (const options of settings) {
      const expected = changesBetween(family, ordered, options);
      const changes = view.diff(theirs.subject, options);
      assert.equal(changes.length, expected.length);
      expected.forEach((change, i) => assertSame(changes[i], change));
      assert.equal(view.equals(theirs.subject, options), expected.length === 0);
    }
    if (family === SET) {
      assert.equal(
        view.isSubsetOf(theirs.subject),
        pairs.every(([, b]) => b),
      );
      assert.equal(
        view.isSupersetOf(theirs.subject),
        pairs.every(([a]) => a),
      );
      assert.equal(view.isDisjointFrom(theirs.subject), !pairs.some(([a, b]) => a && b));
    }
  }
}

export function checkPatch(family, mine, theirs) {
  const changes = mine.subject.diff(theirs.subject, { sameKey: Object.is });
  const patched = mine.subject.patch(changes);
  assertResult(family, patched, mine, theirs.rows);
  const undone = patched.patch(invert(changes));
  assertResult(family, undone, { subject: patched, rows: theirs.rows }, mine.rows);
}

export function checkEverything(family, mine, theirs) {
  checkAlgebra(family, mine, theirs);
  if (family === MAP) checkCombine(mine, theirs);
  checkRelations(family, mine, theirs);
  checkPatch(family, mine, theirs);
  assertHolds(family, mine.subject, mine.rows);
}
