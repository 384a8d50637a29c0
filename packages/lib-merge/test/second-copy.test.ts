import { SortedMap, SortedSet } from 'sortwood';
import { UndoHistory } from 'sortwood/history';
import { joinMaps, merge, reconcile } from 'sortwood/merge';
import { expect, test, vi } from 'vitest';

vi.resetModules();
const ours = { SortedMap, SortedSet, UndoHistory };
const other = { ...(await import('sortwood')), ...(await import('sortwood/history')) };

const state = (copy, ...keys) => ({
  map: copy.SortedMap.from(keys.map((key) => [key, { key }])),
  doc: copy.UndoHistory.of(copy.SortedSet.from(keys)),
});
const keysOf = ({ map, doc }) => [[...map.keys()], [...doc.present]];

test('the two copies are not one', () => {
  expect(other.SortedMap).not.toBe(SortedMap);
});

test.each([0, 1, 2, 3, 4, 5, 6, 7])('merge takes each side from either copy (%i)', (bits) => {
  const [a, b, c] = [1, 2, 4].map((bit) => (bits & bit ? other : ours));
  const merged = merge(state(a, 1, 2), state(b, 1, 2, 3), state(c, 0, 2));
  expect(keysOf(merged)).toEqual([
    [0, 2, 3],
    [0, 2, 3],
  ]);
});

test.each([
  [ours, other],
  [other, ours],
])('reconcile and joinMaps take values from either copy (%#)', (a, b) => {
  const previous = state(a, 1, 2);
  expect(reconcile(previous, state(b, 1, 2))).toBe(previous);
  expect(keysOf(reconcile(previous, state(b, 2, 3)))).toEqual([
    [2, 3],
    [2, 3],
  ]);
  const rules = { left: 'drop', right: 'keep', both: (value) => value };
  expect([...joinMaps(previous.map, state(b, 2, 3).map, rules).keys()]).toEqual([2, 3]);
});
