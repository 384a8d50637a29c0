import { afterEach, describe, expect, test, vi } from 'vitest';
import { SortedMap } from 'sortwood';
import { createCodec } from 'sortwood/codec';
import { UndoHistory } from 'sortwood/history';
import { entities, entity, fullHistory, LONG, retitle, step } from './support/states.js';
import { memoryStorage, openTab, reopened } from './support/storages.js';

afterEach(() => void vi.useRealTimers());

const whole = (state) => createCodec().stringify(state).length;

async function started(initial, options = {}) {
  const storage = memoryStorage();
  const tab = await openTab(storage, { initial, ...options });
  await tab.edit((state) => state);
  return { storage, tab };
}

test('an edit, an undo and a redo each write a short text, after reopening too', async () => {
  const { storage } = await started(fullHistory(5000));
  const tab = await openTab(storage);
  for (let i = 0; i < 30; i++) await tab.edit(step(retitle(i * 131, `Edit ${i}`)));
  await tab.edit((history) => history.undo(5));
  await tab.edit((history) => history.redo());
  expect(storage.writes).toHaveLength(33);
  expect(Math.max(...storage.writes.slice(1).map(({ length }) => length))).toBeLessThan(600);
});

describe.each([
  ['a history', (map) => UndoHistory.of(map, { limit: 20 }), step],
  [
    'a map inside a map',
    (map) => ({ projects: SortedMap.of(['one', { map }]) }),
    (change) => (state) => ({
      projects: state.projects.update('one', ({ map }) => ({ map: change(map) })),
    }),
  ],
])('two tabs that take turns at %s', (_, wrap, lift) => {
  test('write and compare as little late on as at first, and after a fold', async () => {
    let comparisons = 0;
    const compare = (a, b) => (comparisons++, a - b);
    const codec = createCodec({ comparators: { compare } });
    const size = 10_000;
    const { storage, tab } = await started(wrap(SortedMap.from(entities(size), { compare })), {
      codec,
    });
    const tabs = [tab, await openTab(storage, { codec })];
    let edits = 0;
    async function turns(count) {
      [comparisons, storage.writes] = [0, []];
      for (let i = 0; i < count; i++) {
        await tabs[i % 2].edit(lift(retitle((++edits * 7919) % size, `Edit ${edits}`)));
        await storage.ring();
      }
      return [comparisons / count, Math.max(...storage.writes.map(({ length }) => length))];
    }

    await turns(50);
    const [early] = await turns(20);
    await turns(200);
    const late = await turns(20);
    await tab.edit(lift(retitle(0, LONG.repeat(60))));
    await tab.edit(lift(retitle(0, 'Short')));
    expect(storage.texts.length).toBeLessThan(3);
    await turns(50);
    for (const [compared, written] of [late, await turns(20)]) {
      expect(compared).toBeLessThan(2 * early);
      expect(compared).toBeLessThan(size / 5);
      expect(written).toBeLessThan(1500);
    }
  });
});

test('a write costs its own change, however much the tab has not heard', async () => {
  let comparisons = 0;
  const compare = (a, b) => (comparisons++, a - b);
  const codec = createCodec({ comparators: { compare } });
  const initial = UndoHistory.of(SortedMap.from(entities(2000), { compare }));
  const { storage, tab } = await started(initial, { codec });
  const deaf = await openTab(storage, { codec });
  deaf.stopHearing();
  await tab.edit(step((map) => map.mapValues((old, id) => (id % 4 ? old : entity(id, 'Unheard')))));
  await deaf.edit(step(retitle(1, 'First'), 'first'));
  comparisons = 0;
  await deaf.edit(step(retitle(2, 'Second'), 'second'));
  expect(comparisons).toBeLessThan(400);
  const stored = await reopened(storage, { codec });
  const titles = ({ present }) => [0, 1, 2].map((id) => present.get(id).title);
  expect(titles(stored)).toEqual(['Unheard', 'First', 'Second']);
  expect(titles(stored.undo())).toEqual(['Unheard', 'First', 'Entity 2']);
});

test('tabs that take turns do not answer a fold with another', async () => {
  const { storage, tab } = await started(fullHistory(1000));
  const tabs = [tab, await openTab(storage), await openTab(storage)];
  for (let i = 0; i < 450; i++) await tabs[i % 3].edit(step(retitle((i * 37) % 1000, `Edit ${i}`)));
  const { writes } = storage;
  const foldedLengths = writes
    .filter((_, i) => writes[i + 1]?.index === 0)
    .map(({ index }) => index);
  expect(foldedLengths).not.toEqual([]);
  expect(Math.min(...foldedLengths)).toBeGreaterThan(32);
});

test('a tab at rest, or closing, folds a log that a busy one lets grow', async () => {
  vi.useFakeTimers();
  for (const rest of [() => vi.advanceTimersByTimeAsync(2500), (saved) => saved.close()]) {
    const { storage, tab } = await started(entities(3000));
    for (let i = 0; i < 60; i++) await tab.edit(retitle(i, 'Edited'));
    await vi.advanceTimersByTimeAsync(1500);
    await tab.edit(retitle(2, 'Still busy'));
    await vi.advanceTimersByTimeAsync(1500);
    await reopened(storage);
    expect(storage.texts).toHaveLength(62);
    await rest(tab.saved);
    expect(storage.texts).toHaveLength(1);
    expect(await reopened(storage)).toEqual(tab.state);
  }
});

test('a short log is left as it is', async () => {
  const { storage, tab } = await started(entities(3000));
  await tab.edit((map) => map.deleteRange({ lt: 300 }));
  await tab.saved.close();
  expect(storage.texts).toHaveLength(2);
});

test.each([
  ['a map', { part: entities(3000) }],
  ['a history', { part: UndoHistory.of(entities(3000)) }],
  ['a string', { part: LONG.repeat(5) }],
  ['an array', { part: entities(3000).toArray() }],
  ['a built-in Map', { part: new Map(entities(3000)) }],
  ['a plain object', { part: Object.fromEntries(entities(3000)) }],
  ['a map in a map', { part: SortedMap.of([1, entities(3000)]) }],
  ['a map in an array', { part: [entities(3000)] }],
  ['a typed array', { part: new Uint8Array(100_000) }],
])('storage shrinks when %s that was most of the state goes', async (_, initial) => {
  const { storage, tab } = await started(initial);
  await tab.edit(() => ({ part: null }));
  expect(storage.size()).toBeLessThan(500);
});

test.each([
  ['one long value goes', entities(100).set(5, entity(5, LONG.repeat(5))), (map) => map.delete(5)],
  [
    'long values become short',
    entities(3000).mapValues(({ id }) => `${id}`.padEnd(60).repeat(9)),
    (map) => map.mapValues((_, id) => id),
  ],
  ['a long history is cleared', fullHistory(20, 500), (history) => history.clear()],
])('storage shrinks when %s', async (_, initial, change) => {
  const { storage, tab } = await started(initial);
  await tab.edit(change);
  expect(storage.size()).toBeLessThan(3 * whole(tab.state));
});

test('storage shrinks once the last undo step that held the entities has gone', async () => {
  const { storage, tab } = await started(UndoHistory.of(entities(3000), { limit: 3 }));
  await tab.edit(step((map) => map.clear()));
  expect(storage.texts).toHaveLength(2);
  for (let i = 0; i < 3; i++) await tab.edit(step(retitle(i, 'New')));
  expect(storage.size()).toBeLessThan(3 * whole(tab.state));
});

test('over a long run in two tabs, storage and the states held in memory level off', async () => {
  const { storage, tab } = await started(fullHistory(200, 10));
  const tabs = [tab, await openTab(storage)];
  const written = [];
  const held = [];
  let largest = 0;
  for (let i = 1; i <= 1000; i++) {
    const editor = tabs[Math.floor(i / 7) % 2];
    await editor.edit(step(retitle(i % 200, `Edit ${i}`)));
    written.push(new WeakRef(editor.state.present));
    largest = Math.max(largest, storage.size());
    if (i % 333 > 0) continue;
    await storage.ring();
    // Bun has its own name for it.
    if (globalThis.Bun) globalThis.Bun.gc(true);
    else globalThis.gc();
    held.push(written.filter((ref) => ref.deref()).length);
  }
  expect(largest).toBeLessThan(3 * whole(tab.state) + 16_000);
  expect(Math.max(...held)).toBeLessThan(150);
});
