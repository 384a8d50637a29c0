import { SortedMap } from 'sortwood';
import { UndoHistory } from 'sortwood/history';
import { joinMaps, merge, reconcile } from 'sortwood/merge';
import { expect, test } from 'vitest';
import { counting, integers } from '../../lib-core/test/support/keys.js';

const { compare, count } = counting();
const mapOf = (size, valueAt = () => 0) =>
  SortedMap.fromSorted(
    integers(0, size).map((key) => [key, valueAt(key)]),
    { compare },
  );
const [small, large] = [mapOf(1000), mapOf(1_000_000)];

/** Sets `howMany` entries, spread evenly from `offset`. */
function changed(map, howMany, offset) {
  const gap = map.size / howMany;
  return map.setAll(integers(0, howMany).map((i) => [Math.floor(i * gap) + offset, offset]));
}

/** A few searches for each of ten changes. A walk of the small map alone would take 1,000. */
const budget = (size) => 10 * 3 * Math.log2(size);

test.each([
  [1000, 10],
  [1_000_000, 10],
  [1_000_000, 100_000],
])(
  'merging or undoing 10 changes in %i entries, beside %i others, costs only the 10',
  (size, others) => {
    const base = size === small.size ? small : large;
    const theirs = changed(base, 10, 1);
    const mine = changed(base, others, 2);
    expect(count(() => merge(base, mine, theirs))).toBeLessThan(budget(size));

    let history = UndoHistory.of({ map: base }).push({ map: theirs });
    const outside = { map: changed(theirs, others, 2) };
    expect(count(() => (history = history.absorb(outside)))).toBe(0);
    expect(count(() => (history = history.undo()))).toBeLessThan(budget(size));
    expect(history.present.map.equals(mine)).toBe(true);

    history = history.absorb({ map: changed(history.present.map, others, 3) });
    expect(count(() => history.redo())).toBeLessThan(budget(size));
  },
);

test('an undo costs the same after a thousand absorbs, and among a thousand steps', () => {
  let history = UndoHistory.of(large);
  for (const key of integers(0, 1000)) {
    history = history.push(history.present.set(key * 999, 1));
    history = history.absorb(history.present.set(key * 999 + 1, 2));
  }
  expect(count(() => history.undo(10))).toBeLessThan(budget(large.size));
  expect(count(() => history.at(-11))).toBeLessThan(budget(large.size));
  expect(count(() => history.at(-11))).toBe(0);
});

test('reconcile is linear however much changed, and shares the subtrees that did not', () => {
  const size = 20_000;
  const previous = mapOf(size, () => ({ n: 0 }));
  const allNew = mapOf(size, () => ({ n: 1 }));
  expect(count(() => reconcile(previous, allNew))).toBeLessThan(5 * size);

  const result = reconcile(
    previous,
    mapOf(size, (key) => ({ n: key === 7 ? 1 : 0 })),
  );
  let visits = 0;
  previous.diff(result, { sameValue: () => !++visits });
  expect(visits).toBe(1);
});

test.each(['keep', 'drop'])('joinMaps does not visit a side that it is to %s', (side) => {
  const few = changed(large, 10, 1).filter((value) => value === 1);
  const rules = { left: side, right: side, both: (a, b) => a + b };
  expect(count(() => joinMaps(large, few, rules))).toBeLessThanOrEqual(
    count(() => large.union(few)),
  );
  expect(count(() => joinMaps(few, large, rules))).toBeLessThanOrEqual(
    count(() => few.union(large)),
  );
});
