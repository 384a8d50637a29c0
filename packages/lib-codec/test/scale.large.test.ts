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

test.each([1000, 1_000_000])('the holes of loaded arrays of length %d take no memory', (length) => {
  const arrays = range(20_000, () => ['SparseArray', { length, fields: { 999: 1 } }]);
  const text = textOf([...arrays, ['Array', arrays.map((_, i) => [i])]]);
  const before = liveBytes();
  const loaded = codec.parse(text);
  // With a slot for each hole, the shorter ones would take 160 MB.
  expect(liveBytes() - before).toBeLessThan(60e6);
  expect(loaded.at(-1)).toHaveLength(length);
});
