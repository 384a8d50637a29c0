import fc from 'fast-check';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { SortedMap } from 'sortwood';
import { UndoHistory } from 'sortwood/history';
import { validate } from 'sortwood/inspect';
import { step } from './support/states.js';
import { memoryStorage, open, reopened } from './support/storages.js';

// Only the commands write, so that a run can be replayed.
beforeEach(() => void vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] }));
afterEach(() => void vi.useRealTimers().unstubAllGlobals());

const TABS = 3;
const KINDS = ['set', 'set', 'set', 'delete', 'undo', 'redo', 'flush', 'flush', 'start a flush'];
const EVENTS = ['tick', 'hear', 'hear', 'ring', 'hide', 'fail', 'fail once stored'];
const commands = fc.array(
  fc.record({
    tab: fc.nat(TABS - 1),
    kind: fc.constantFrom(...KINDS, ...EVENTS),
    key: fc.nat(3),
    // A few long values bring on a fold.
    length: fc.constantFrom(1, 1, 9000),
  }),
  { minLength: 20, maxLength: 80, size: 'max' },
);

const seedKeys = Array.from({ length: 4 * TABS }, (_, key) => key);
const newInitial = () => UndoHistory.of(SortedMap.from(seedKeys.map((key) => [key, 'seed'])));

/** Runs the commands, then lets all tabs come to rest. `keyOf` gives the key that a tab edits. */
async function play(list, keyOf, check = () => {}) {
  const storage = memoryStorage();
  const [tabs, hide] = [[], []];
  vi.stubGlobal('addEventListener', (_, listener) => hide.push(listener));
  for (let id = 0; id < TABS; id++) {
    const saved = await open(storage, { initial: newInitial() });
    // The model is a history that no other tab disturbs.
    const tab = { id, saved, state: saved.state, model: saved.state, updates: [] };
    saved.subscribe((update) => tab.updates.push(update));
    tabs.push(tab);
  }
  const hear = (tab) => {
    for (const update of tab.updates.splice(0)) tab.saved.save((tab.state = update(tab.state)));
  };
  const failAt = (hook) => {
    storage[hook] = () => {
      storage[hook] = undefined;
      throw new Error('The storage failed.');
    };
  };

  for (const [i, { tab: id, kind, key, length }] of list.entries()) {
    const tab = tabs[id];
    const change = {
      set: step((map) => map.set(keyOf(id, key), `${i}`.padEnd(length, '.')), `tab ${id}`),
      delete: step((map) => map.delete(keyOf(id, key)), `tab ${id}`),
      undo: (history) => history.undo(),
      redo: (history) => history.redo(),
    }[kind];
    if (change) {
      tab.model = change(tab.model);
      tab.saved.save((tab.state = change(tab.state)));
    } else if (kind === 'flush') {
      await tab.saved.flush().then(
        async () => check(tab, await reopened(storage, { initial: newInitial() })),
        () => {},
      );
    } else if (kind === 'start a flush') tab.saved.flush().catch(() => {});
    else if (kind === 'tick') for (let n = 0; n < 3 * key + 2; n++) await null;
    else if (kind === 'hear') hear(tab);
    else if (kind === 'hide') hide[id]();
    else if (kind === 'ring') await storage.ring();
    else failAt(kind === 'fail' ? 'beforeWrite' : 'afterWrite');
    check(tab, tab.state);
  }

  await storage.ring();
  storage.beforeWrite = storage.afterWrite = undefined;
  for (const tab of tabs) await tab.saved.flush();
  const writes = storage.writes.length;
  await storage.ring();
  tabs.forEach(hear);
  for (const tab of tabs) await tab.saved.flush();
  expect(storage.writes).toHaveLength(writes);

  const stored = await reopened(storage, { initial: newInitial() });
  for (const { id, state, saved } of tabs) {
    validate(state.present);
    expect(state.present).toEqual(stored.present);
    for (let i = 1; i < state.length; i++) expect(state.labelAt(i)).toBe(`tab ${id}`);
    expect(saved.errors.filter((message) => !message.endsWith('The storage failed.'))).toEqual([]);
  }
  return { tabs, stored, storage };
}

test('tabs that edit their own keys each get, undo and store just what they would alone', async () => {
  const own = ({ id }, history) => history.present.range({ gte: id * 4, lt: id * 4 + 4 }).toArray();
  const check = (tab, history) => expect(own(tab, history)).toEqual(own(tab, tab.model));
  const property = fc.asyncProperty(commands, async (list) => {
    const { tabs, stored } = await play(list, (id, key) => id * 4 + key, check);
    for (const tab of tabs) {
      check(tab, stored);
      expect([tab.state.length, tab.state.index]).toEqual([tab.model.length, tab.model.index]);
    }
  });
  await fc.assert(property, { numRuns: 60 });
});

test("tabs that edit the same keys end up alike, and the last writer's history is stored", async () => {
  const property = fc.asyncProperty(commands, fc.nat(TABS - 1), async (list, last) => {
    const { tabs, storage } = await play(list, (_, key) => key);
    const state = step((map) => map.set(0, 'last'))(tabs[last].state);
    tabs[last].saved.save(state);
    await tabs[last].saved.flush();
    expect(await reopened(storage)).toEqual(state);
  });
  await fc.assert(property, { numRuns: 60 });
});
