import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { SortedMap } from 'sortwood';
import { UndoHistory } from 'sortwood/history';
import { step } from './support/states.js';
import { openTab, places, reopened } from './support/storages.js';

// Each file lists the keys and values of a storage called "garden", which has been migrated once.
// They are never edited or written again.
const start = UndoHistory.of(SortedMap.of([1, 'ash']), { limit: 10 });
const planted = step((trees) => trees.set(2, 'oak'), 'plant')(start);
const expected = { trees: planted.absorb(planted.present.set(3, 'yew')), since: new Date(0) };

test.each([
  ['indexed-db', places.IndexedDB],
  ['key-value', places['a key-value store']],
])('what format 1 left in %s opens, and can be added to', async (file, newPlace) => {
  const { storage, fill } = newPlace('garden');
  const path = new URL(`fixtures/format-1/${file}.json`, import.meta.url);
  await fill(JSON.parse(readFileSync(path, 'utf8')));
  const tab = await openTab(storage, { version: 1 });
  expect(tab.state).toEqual(expected);
  await tab.edit((state) => ({ ...state, trees: state.trees.undo() }));
  const { trees } = await reopened(storage, { version: 1 });
  expect(trees.present).toEqual(SortedMap.of([1, 'ash'], [3, 'yew']));
});
