import { describe, expect, test } from 'vitest';
import { createCodec } from 'sortwood/codec';
import { keyValueStorage, openSaved } from 'sortwood/persist';
import { entities, retitle } from './support/states.js';
import { mapStore, memoryStorage, openTab, places, reopened } from './support/storages.js';

/** A log of a whole text and three changes. */
async function written(newPlace, word) {
  const place = newPlace();
  const tab = await openTab(place.storage, { initial: entities(5) });
  for (let i = 0; i < 4; i++) await tab.edit(retitle(i, `${word} ${i}`));
  await tab.saved.close();
  const items = await place.dump();
  return { ...place, items, keys: [0, 1, 2, 3].map(place.keyOf) };
}

const alter = (items, key, change) => items.set(key, change(items.get(key)));
const swap = (items, a, b) => {
  const text = items.get(a);
  items.set(a, items.get(b)).set(b, text);
};
const head = (from, to) => (log) => alter(log.items, log.headKey, (text) => text.replace(from, to));

const harms: [string, (log, other) => unknown, RegExp][] = [
  ...[0, 1, 2, 3].flatMap((i): typeof harms => [
    [`text ${i} missing`, ({ items, keys }) => items.delete(keys[i]), /3 texts of 4.*missing/],
    [
      `text ${i} cut short`,
      ({ items, keys }) => alter(items, keys[i], (text) => text.slice(0, -9)),
      new RegExp(`text ${i + 1} of 4 cannot be read.*cut short`),
    ],
    [
      `a letter of text ${i} changed`,
      ({ items, keys }) => alter(items, keys[i], (text) => text.replace('Mine', 'Wine')),
      new RegExp(`text ${i + 1} of 4 cannot be read.*damaged`),
    ],
    [
      `text ${i} from another storage`,
      ({ items, keys }, other) => items.set(keys[i], other.items.get(other.keys[i])),
      /another line/,
    ],
    [
      `a whole text in place of text ${i}`,
      ({ items, keys }) => items.set(keys[i], createCodec().stringify('foreign')),
      /another line|missed|checksum/,
    ],
    [`text ${i} no text at all`, ({ items, keys }) => items.set(keys[i], 7), /cannot be read/],
  ]),
  ['two changes swapped', ({ items, keys }) => swap(items, keys[1], keys[2]), /out of order/],
  [
    'the first and last swapped',
    ({ items, keys }) => swap(items, keys[0], keys[3]),
    /out of order/,
  ],
  ['a change repeated', ({ items, keys }) => items.set(keys[3], items.get(keys[2])), /repeated/],
  ['the head missing', ({ items, headKey }) => items.delete(headKey), /head.*is missing/],
  ['the head cut short', head(/.{9}$/, ''), /head is damaged/],
  ["another program's value for a head", head(/.*/, '{"todos":[]}'), /not sortwood's/],
  ['an empty head', head(/.*/, ''), /not sortwood's/],
  ['no id in the head', head('"id"', '"di"'), /head is damaged/],
  ['a length of 0 in the head', head('"length":4', '"length":0'), /head is damaged/],
  ['too short a length in the head', head('"length":4', '"length":3'), /not its own/],
  ['a newer format', head('"format":1', '"format":2'), /format 2, which is newer/],
  ['a changed version', head('"version":0', '"version":1'), /checksum/],
];

describe.each(Object.entries(places).slice(0, 2))('in %s', (_, newPlace) => {
  test.each(harms)(
    'a log with %s is refused and kept, until it is cleared',
    async (_, harm, cause) => {
      const log = await written(newPlace, 'Mine');
      harm(log, await written(newPlace, 'Other'));
      await log.fill(log.items);
      const options = { initial: 'anew', version: 1, migrate: () => 'migrated' };
      await expect(openSaved(log.storage, options)).rejects.toThrow(cause);
      expect(await log.dump()).toEqual(log.items);
      await log.storage.clear();
      expect(await reopened(log.storage, options)).toBe('anew');
    },
  );
});

test('a key-value store that is full can be cleared', async () => {
  const items = new Map();
  await (await openTab(keyValueStorage(mapStore(items), 'app'))).edit(() => 1);
  const setItem = () => Promise.reject(new Error('Full.'));
  await keyValueStorage({ ...mapStore(items), setItem }, 'app').clear();
  expect(items.size).toBe(0);
});

test('an open tab writes nothing after a text that it cannot read, and goes on once it can', async () => {
  const storage = memoryStorage();
  const [a, b] = [await openTab(storage), await openTab(storage)];
  await a.edit(() => ({ a: 1 }));
  await storage.ring();
  await a.edit(() => ({ a: 2 }));
  const good = storage.texts[1];
  storage.texts[1] = good.slice(0, -5);
  await expect(b.edit((state) => ({ ...state, b: 1 }))).rejects.toThrow('text 2 of 2');
  await expect(b.saved.flush()).rejects.toThrow('text 2 of 2');
  expect(storage.writes).toHaveLength(2);
  storage.texts[1] = good;
  await b.saved.flush();
  expect(await reopened(storage)).toEqual({ a: 2, b: 1 });
});
