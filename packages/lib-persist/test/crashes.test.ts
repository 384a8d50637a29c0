import { afterEach, describe, expect, test, vi } from 'vitest';
import { SortedMap } from 'sortwood';
import { UndoHistory } from 'sortwood/history';
import { indexedDbStorage, keyValueStorage, openSaved } from 'sortwood/persist';
import { step } from './support/states.js';
import { mapStore, newName, places, reopened } from './support/storages.js';

afterEach(() => vi.restoreAllMocks());

const initial = { version: 0, edits: UndoHistory.of(SortedMap.empty(), { limit: 3 }) };
const migrate = (state) => ({ ...state, version: 1 });
const edited = (state, i) => ({
  ...state,
  edits: step((map) => map.set(i % 4, `${i}`.padEnd(6000, '.')), `edit ${i}`)(state.edits),
});

/** Two sittings of saves, with folds in each and a migration between. A failure stops neither. */
async function run(storage) {
  const outcome = { states: [initial], flushed: 0, errors: 0 };
  const { states } = outcome;
  const onError = () => outcome.errors++;
  for (const version of [0, 1]) {
    const track = (state) => states[states.push(migrate(state)) - 1];
    const options = { initial, version, migrate: track, onError };
    const saved = await openSaved(storage, options).catch(() => void onError());
    if (!saved) continue;
    let { state } = saved;
    if (state !== initial) outcome.flushed = states.length - 1;
    // Only a storage that is cut off fails this often, and it will never change again.
    for (let i = 0; i < 14 && outcome.errors < 4; i++) {
      states.push((state = edited({ ...state, version }, version * 100 + i)));
      saved.save(state);
      if (i % 5 === 1) continue;
      await saved.flush().then(
        () => (outcome.flushed = states.length - 1),
        () => {},
      );
    }
    await saved.close().catch(() => {});
  }
  return outcome;
}

const fail = () => {
  throw new Error('The storage failed.');
};

/** Each gives what happens to write number `count`, when the fault is at `at`. */
const faults = {
  'is cut off': (count, at, write) => (count >= at ? fail() : write()),
  'fails once': (count, at, write) => (count === at ? fail() : write()),
  'stores and then fails': (count, at, write) => {
    const result = write();
    return count === at ? fail() : result;
  },
};

/** Each gives a storage whose every write passes `guard`, and a way back to it after the crash. */
const rigs = {
  'a key-value store'(guard) {
    const items = new Map();
    const storage = keyValueStorage(mapStore(items, guard), 'app');
    const dump = async () => items;
    return { storage, recover: () => ({ storage: keyValueStorage(mapStore(items), 'app'), dump }) };
  },
  IndexedDB(guard) {
    const { prototype } = globalThis.IDBObjectStore;
    for (const method of ['put', 'clear']) {
      const original = prototype[method];
      vi.spyOn(prototype, method).mockImplementation(function (...args) {
        return guard(() => original.apply(this, args));
      });
    }
    const name = newName();
    const recover = () => (vi.restoreAllMocks(), places.IndexedDB(name));
    return { storage: indexedDbStorage(name), recover };
  },
};

describe.each(Object.entries(rigs))('%s', (_, rig) => {
  test.each(Object.entries(faults))(
    'that %s at any write loses nothing flushed',
    async (_, fault) => {
      let writes = 0;
      const clean = rig((write) => (writes++, write()));
      await run(clean.storage);
      clean.recover();
      expect(writes).toBeGreaterThan(50);

      for (let at = 0; at < writes; at++) {
        let count = 0;
        const { storage, recover } = rig((write) => fault(count++, at, write));
        const { states, flushed } = await run(storage);
        const after = recover();
        const found = await reopened(after.storage, { initial, version: 1, migrate });
        expect(states.slice(flushed).map(({ edits }) => edits)).toContainEqual(found.edits);
        if (fault !== faults['is cut off'] && flushed > 20) expect(found).toEqual(states.at(-1));

        await after.storage.clear();
        expect((await after.dump()).size).toBe(0);
      }
    },
  );
});

test('the run folds in both sittings, and has no error of its own', async () => {
  const wholes = [];
  const guard = (write, _, value) => {
    const [, version] = /^sortwood . 1 .*"version":(\d)/.exec(value) ?? [];
    if (version) wholes.push(version);
    write();
  };
  const { errors, flushed, states } = await run(keyValueStorage(mapStore(new Map(), guard), 'app'));
  expect([errors, flushed]).toEqual([0, states.length - 1]);
  // Each sitting starts with a whole text that is no fold.
  expect(wholes.join('')).toMatch(/^00+11+$/);
});

test('a clear that is cut off at any write leaves the state or nothing', async () => {
  const full = new Map();
  const { states } = await run(keyValueStorage(mapStore(full), 'app'));
  for (let at = 0; at <= full.size; at++) {
    const items = new Map(full);
    let count = 0;
    const guard = (write) => faults['is cut off'](count++, at, write);
    await expect(keyValueStorage(mapStore(items, guard), 'app').clear()).rejects.toThrow('failed');
    const storage = keyValueStorage(mapStore(items), 'app');
    expect(await reopened(storage, { version: 1 })).toEqual(at === 0 ? states.at(-1) : undefined);
    await storage.clear();
    expect(items.size).toBe(0);
  }
});
