import { SortedMap, SortedSet } from 'sortwood';
import { UndoHistory } from 'sortwood/history';
import { merge } from 'sortwood/merge';
import { expect, test } from 'vitest';

test('changes to different fields, entries and items all survive', () => {
  const state = (title, done, tags) => ({
    todos: UndoHistory.of(SortedMap.of([1, { title, done }])),
    tags: SortedSet.from(tags),
  });
  const base = state('a', false, [1, 2]);
  const merged = merge(base, state('b', false, [1, 2, 3]), state('a', true, [2]));
  expect(merged).toEqual(state('b', true, [2, 3]));
});
