import { setTimeout as nextTurn } from 'node:timers/promises';
import { SortedMap } from 'sortwood';
import { UndoHistory } from 'sortwood/history';
import { stats, validate } from 'sortwood/inspect';
import { expect, test } from 'vitest';
import { liveBytes } from '../../lib-core/test/support/garbage.js';
import { codec, line, range, reload, shuffled, textOf } from './support/codec.js';

test('1,000 versions of a 100,000-entry map take at most 1.2 times the text of one', () => {
  const first = SortedMap.from(range(100_000, (i) => [i, i]));
  const versions = line(first, 1000, (map, i) => map.set((i * 61_803) % 100_000, -i));
  const one = codec.stringify(first).length;
  for (const listed of [versions, shuffled(versions)]) {
    const text = codec.stringify(listed);
    expect(text.length / one).toBeLessThanOrEqual(1.2);
    const loaded = codec.parse(text);
    expect(loaded[777].equals(listed[777])).toBe(true);
    expect(stats(...loaded).nodes).toBeLessThan(2 * stats(...versions).nodes);
  }
});

test('a history of 100,000 steps, each a version of the last, saves and loads', () => {
  let history = UndoHistory.of(SortedMap.from(range(100, (i) => [i, 0])));
  for (let i = 1; i <= 100_000; i++) history = history.push(history.present.set(i % 100, i));
  const loaded = reload(history.undo(5));
  expect([loaded.length, loaded.index]).toEqual([100_001, 99_995]);
  for (const index of [0, 54_321, 100_000]) {
    validate(loaded.at(index));
    expect([...loaded.at(index)]).toEqual([...history.at(index)]);
  }
});

function sparseText(length, index) {
  const record = ['SparseArray', { length, fields: { [index]: 1 } }];
  return textOf([...range(20_000, () => record), ['Array', range(20_000, (i) => [i])]]);
}

/** Bun may keep what `JSON.parse` made until the turn ends, and `{ 999: 1 }` takes 8 kB there. */
const settledBytes = () => nextTurn().then(liveBytes);

test.each([
  [1000, 5],
  [1000, 999],
  [1_000_000, 999],
])('loaded arrays of length %d, full only at %d, take no memory for holes', async (length, at) => {
  const text = sparseText(length, at);
  const before = await settledBytes();
  const loaded = codec.parse(text);
  // With a slot for each hole, the shorter ones would take 160 MB.
  expect((await settledBytes()) - before).toBeLessThan(60e6);
  expect(loaded.at(-1)).toHaveLength(length);
  expect(Object.entries(loaded.at(-1))).toEqual([[`${at}`, 1]]);
});
