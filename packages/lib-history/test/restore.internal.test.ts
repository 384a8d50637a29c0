import { SortedMap } from 'sortwood';
import { UndoHistory } from 'sortwood/history';
import { expect, test } from 'vitest';
import { OPEN_GROUP, PINS, RESTORE, STEPS } from '#core/support/protocol.js';

const history = UndoHistory.of({ x: 0 }, { limit: 2 })
  .push({ x: 1 })
  .absorb({ x: 1, y: 1 })
  .push({ x: 2, y: 1 })
  .push({ x: 3, y: 1 }, { group: 'g' })
  .absorb({ x: 3, y: 2 });

const parts = {
  steps: history[STEPS],
  pins: history[PINS],
  group: history[OPEN_GROUP],
  index: history.index,
  limit: history.limit,
};
const pinnedAt = (key) => ({ pins: SortedMap.of([key, { before: 0, after: 1 }]) });
const idle = { id: 'g', label: undefined, hasStep: false };

test('a history is restored with the very parts that it gave', () => {
  const restored = UndoHistory[RESTORE](parts);
  expect(restored[STEPS]).toBe(parts.steps);
  expect(restored[PINS]).toBe(parts.pins);
  expect(restored.push(0, { group: 'g' })).toEqual(history.push(0, { group: 'g' }));
  expect(UndoHistory[RESTORE]({ ...parts, group: idle, limit: 3 }).length).toBe(3);
});

test('a pin goes with its step, or once a move has crossed it', () => {
  expect([...history[PINS].keys()]).toEqual([3]);
  expect(history.undo(2)[PINS].size).toBe(0);
  expect(history.undo().absorb(0).push(1)[PINS].has(3)).toBe(false);
});

test.each([
  [{ index: 3 }, 'there is no state at index 3.'],
  [{ steps: SortedMap.empty(), index: 0 }, 'there is no state at index 0.'],
  [{ limit: 1 }, 'there are more steps than the limit, 1.'],
  [{ index: 1 }, 'no group can be open at this point of the history.'],
  [{ group: idle }, 'no group can be open at this point of the history.'],
  [{ steps: parts.steps.delete(2), index: 1 }, 'the steps are not numbered in a row.'],
  [pinnedAt(1), 'a step is pinned that the history does not have.'],
  [pinnedAt(4), 'a step is pinned that the history does not have.'],
])('parts that do not fit together are refused (%#)', (wrong, message) => {
  expect(() => UndoHistory[RESTORE]({ ...parts, ...wrong })).toThrow(message);
});
