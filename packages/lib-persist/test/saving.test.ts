import { deleteDB, openDB } from 'idb';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { Order, SortedMap, SortedSet } from 'sortwood';
import { createCodec } from 'sortwood/codec';
import { indexedDbStorage, keyValueStorage, openSaved } from 'sortwood/persist';
import { entities, fullHistory, LONG, retitle, step } from './support/states.js';
import { mapStore, memoryStorage, newName, open, openTab } from './support/storages.js';
import { places, reopened } from './support/storages.js';

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
  vi.restoreAllMocks();
});

describe.each(Object.entries(places))('in %s', (_, newPlace) => {
  test('an empty storage gives the initial state, and opening writes nothing', async () => {
    const { storage, dump } = newPlace();
    const initial = { a: 1 };
    expect(await reopened(storage, { initial })).toBe(initial);
    expect(await reopened(storage)).toBeUndefined();
    expect((await dump()).size).toBe(0);
  });

  test('what was flushed opens again, undo steps and all', async () => {
    const { storage } = newPlace();
    const tab = await openTab(storage, { initial: fullHistory(50, 5) });
    for (let i = 0; i < 8; i++) await tab.edit(step(retitle(i, `Edit ${i}`), `label ${i}`));
    await tab.edit((history) => history.undo(2));
    expect(await reopened(storage, { initial: 'unused' })).toEqual(tab.state);
    expect(tab.saved.errors).toEqual([]);
  });

  test.each([null, undefined, 0, '', 'lone \ud800'])(
    '%o is a state like any other',
    async (state) => {
      const { storage } = newPlace();
      const saved = await open(storage, { initial: state });
      saved.save(state);
      await saved.close();
      expect(await reopened(storage, { initial: 'unused' })).toBe(state);
    },
  );

  test('a fold leaves one text, and clear leaves nothing', async () => {
    const { storage, dump } = newPlace();
    const tab = await openTab(storage);
    for (const state of ['a', 'b', 'c', LONG]) await tab.edit(() => state);
    expect((await dump()).size).toBe(2);
    await tab.edit(() => 'd');
    await storage.clear();
    expect((await dump()).size).toBe(0);
    expect(await reopened(storage, { initial: 'anew' })).toBe('anew');
  });

  test('tabs hear each other unasked, and of a clear too', async () => {
    const { storage } = newPlace();
    const options = { initial: SortedSet.of(0) };
    const tabs = [await openTab(storage, options), await openTab(storage, options)];
    await Promise.all(tabs.map((tab, i) => tab.edit((set) => set.add(i + 1))));
    for (const tab of tabs) await expect.poll(() => tab.state.toArray()).toEqual([0, 1, 2]);
    await storage.clear();
    for (const { saved } of tabs) {
      await expect.poll(() => saved.errors).toEqual([expect.stringMatching(/stopped.*cleared/)]);
    }
  });

  test('a migration runs once, and is stored before the opening resolves', async () => {
    const { storage } = newPlace();
    await (await openTab(storage, { version: 1 })).edit(() => [2, 1]);
    const migrate = vi.fn(async (list) => {
      await new Promise((resolve) => setTimeout(resolve, 5));
      return SortedSet.from(list);
    });
    expect((await open(storage, { version: 3, migrate })).state).toEqual(SortedSet.of(1, 2));
    expect(await reopened(storage, { version: 3 })).toEqual(SortedSet.of(1, 2));
    expect(migrate.mock.calls).toEqual([[[2, 1], 1]]);
  });

  test.each([
    [{ version: 0 }, "version 1, which is newer than this program's 0"],
    [{ version: 2 }, 'needs a migrate option, to get from version 1 to 2'],
    [{ version: 2, migrate: () => Promise.reject(new Error('No.')) }, 'version 1 to 2. No.'],
    [{ version: 2, migrate: () => {} }, 'returned undefined'],
    [{ version: 2, migrate: () => ({ run() {} }) }, 'state.run: it is a function'],
  ])('opening version 1 with %o is refused, and changes nothing', async (options, message) => {
    const { storage, dump } = newPlace();
    await (await openTab(storage, { version: 1 })).edit(() => 'kept');
    const before = await dump();
    await expect(openSaved(storage, options)).rejects.toThrow(message);
    expect(await dump()).toEqual(before);
  });
});

test('a codec brings its comparators, and without it nothing opens', async () => {
  const storage = memoryStorage();
  const compare = Order.by((word: string) => word.length);
  const codec = createCodec({ comparators: { compare } });
  await (
    await openTab(storage, { codec })
  ).edit(() => SortedSet.from(['birch', 'oak'], { compare }));
  expect((await reopened(storage, { codec })).first()).toBe('oak');
  await expect(openSaved(storage)).rejects.toThrow('unknown comparator');
  expect(storage.listeners.size).toBe(1);
});

describe('when it writes', () => {
  test('a burst of saves is one write, soon after', async () => {
    vi.useFakeTimers();
    const storage = memoryStorage();
    const saved = await open(storage);
    for (let i = 1; i <= 100; i++) saved.save(i);
    expect(storage.writes).toEqual([]);
    await vi.advanceTimersByTimeAsync(50);
    expect(storage.writes).toHaveLength(1);
    saved.save(101);
    await vi.advanceTimersByTimeAsync(50);
    expect(await reopened(storage)).toBe(101);
  });

  test('the same values in new plain objects are not written again', async () => {
    const storage = memoryStorage();
    const map = entities(3);
    const tab = await openTab(storage);
    await tab.edit(() => ({ slice: { map } }));
    await tab.edit(() => ({ slice: { map } }));
    expect(storage.writes).toHaveLength(1);
    for (const slice of [{ map, more: undefined }, { map, other: undefined }, { map }]) {
      await tab.edit(() => ({ slice }));
      expect(await reopened(storage)).toStrictEqual({ slice });
    }
  });

  test('fields in a new order are saved', async () => {
    const storage = memoryStorage();
    const tab = await openTab(storage);
    await tab.edit(() => ({ columns: { name: 1, due: 2 } }));
    await tab.edit(() => ({ columns: { due: 2, name: 1 } }));
    expect(Object.keys((await reopened(storage)).columns)).toEqual(['due', 'name']);
  });

  test('a state may be nested to any depth', async () => {
    const list = (last) => Array.from({ length: 10_000 }).reduce((next) => ({ next }), { last });
    const storage = memoryStorage();
    const tab = await openTab(storage);
    for (const last of [1, 2]) await tab.edit(() => list(last));
    let end = await reopened(storage);
    while (end.next) end = end.next;
    expect(end).toEqual({ last: 2 });
  });

  test.each(['visibilitychange', 'pagehide', 'beforeunload'])('%s writes at once', async (type) => {
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
    const [page, listeners] = [{}, new Map()];
    const addEventListener = (name, listener) => listeners.set(name, listener);
    const removeEventListener = (name) => listeners.delete(name);
    vi.stubGlobal('document', Object.assign(page, { addEventListener, removeEventListener }));
    vi.stubGlobal('addEventListener', addEventListener);
    vi.stubGlobal('removeEventListener', removeEventListener);
    const storage = memoryStorage();
    const saved = await open(storage);
    saved.save('late');
    listeners.get(type)();
    await new Promise((resolve) => setImmediate(resolve));
    expect(storage.writes).toHaveLength(1);
    await saved.close();
    expect(listeners.size).toBe(0);
  });

  test('a flush asked for during a write waits for the later state', async () => {
    const storage = memoryStorage();
    const saved = await open(storage);
    let second;
    storage.beforeWrite = () => {
      storage.beforeWrite = undefined;
      saved.save('second');
      second = saved.flush();
    };
    saved.save('first');
    await saved.flush();
    await second;
    expect(await reopened(storage)).toBe('second');
  });

  test('going back to the stored state during a write is saved too', async () => {
    const storage = memoryStorage();
    const tab = await openTab(storage);
    await tab.edit(() => 'old');
    storage.beforeWrite = () => tab.saved.save('old');
    await tab.edit(() => 'new');
    await tab.saved.flush();
    expect(await reopened(storage)).toBe('old');
  });

  test('close during a write stores the last save, and leaves no timer or connection', async () => {
    vi.useFakeTimers();
    const storage = memoryStorage();
    const saved = await open(storage);
    let closing;
    storage.beforeWrite = () => {
      storage.beforeWrite = undefined;
      saved.save('last');
      closing = saved.close();
    };
    saved.save('first');
    await saved.flush();
    expect(saved.close()).toBe(closing);
    await saved.flush();
    expect([storage.listeners.size, vi.getTimerCount()]).toEqual([0, 0]);
    expect(await reopened(storage)).toBe('last');
  });

  test('a save after close is reported once, and not stored', async () => {
    const storage = memoryStorage();
    const saved = await open(storage);
    await saved.close();
    saved.save(1);
    saved.save(2);
    saved.subscribe(() => {})();
    await expect(saved.flush()).rejects.toThrow('closed');
    expect([saved.errors, storage.writes]).toEqual([['saved.save: it has been closed.'], []]);
  });
});

describe('a failure', () => {
  const limit = (storage, room) => {
    storage.beforeWrite = (index, text) => {
      if (storage.size() + text.length > room) throw new Error('The disk is full.');
    };
  };

  test('to encode is reported, keeps what was stored, and ends with the next good state', async () => {
    const storage = memoryStorage();
    const tab = await openTab(storage);
    await tab.edit(() => ({ n: 1 }));
    const cyclic = { n: 2, self: {} };
    cyclic.self = cyclic;
    await expect(tab.edit(() => ({ n: () => {} }))).rejects.toThrow('state.n: it is a function');
    await expect(tab.saved.flush()).rejects.toThrow('openSaved: the state was not saved.');
    await expect(tab.edit(() => cyclic)).rejects.toThrow('state.self');
    expect(tab.saved.errors).toHaveLength(3);
    expect(await reopened(storage)).toEqual({ n: 1 });
    await tab.edit(() => ({ n: 3 }));
    expect(await reopened(storage)).toEqual({ n: 3 });
  });

  test('for want of room does not block a small change, nor lose its undo steps', async () => {
    const storage = memoryStorage();
    const tab = await openTab(storage, { initial: fullHistory(1000, 5) });
    await tab.edit((history) => history);
    limit(storage, storage.size() + 5000);
    await expect(tab.edit(step(retitle(1, LONG)))).rejects.toThrow('The disk is full.');
    await tab.edit((history) => step(retitle(1, 'Short'))(history.undo()));
    expect(await reopened(storage)).toEqual(tab.state);
  });

  test('for want of room ends once most of the state is removed', async () => {
    const storage = memoryStorage();
    const tab = await openTab(storage, { initial: entities(5000) });
    await tab.edit((map) => map);
    storage.beforeWrite = (index) => {
      if (index > 0) throw new Error('The disk is full.');
    };
    await expect(tab.edit(retitle(1, 'More'))).rejects.toThrow('The disk is full.');
    await tab.edit((map) => map.deleteRange({ gt: 3000 }));
    expect(await reopened(storage)).toEqual(tab.state);
  });

  test('to fold is reported once, and the saving goes on', async () => {
    const storage = memoryStorage();
    const tab = await openTab(storage, { initial: SortedMap.of([0, 'a']) });
    await tab.edit((map) => map);
    limit(storage, 30_000);
    await tab.edit((map) => map.set(1, LONG));
    await tab.edit((map) => map.set(2, 'b'));
    expect(tab.saved.errors).toEqual([expect.stringMatching(/is saved, but.*full/)]);
    expect(await reopened(storage)).toEqual(tab.state);
  });

  test('of a write that was stored all the same is not taken for another tab', async () => {
    const storage = memoryStorage();
    const tab = await openTab(storage);
    await tab.edit(() => ({ on: false }));
    storage.afterWrite = () => Promise.reject(new Error('No answer.'));
    await expect(tab.edit(() => ({ on: true }))).rejects.toThrow('No answer.');
    storage.afterWrite = undefined;
    await tab.edit(() => ({ on: false }));
    expect([tab.state, await reopened(storage)]).toEqual([{ on: false }, { on: false }]);
  });

  test('of a write that was stored is mended even by going back to the very same state', async () => {
    const storage = memoryStorage();
    const tab = await openTab(storage);
    await tab.edit(() => 'old');
    storage.afterWrite = () => Promise.reject(new Error('No answer.'));
    await expect(tab.edit(() => 'new')).rejects.toThrow('No answer.');
    storage.afterWrite = undefined;
    await tab.edit(() => 'old');
    expect(await reopened(storage)).toBe('old');
  });

  test('makes close reject, and still let go', async () => {
    const storage = memoryStorage();
    const saved = await open(storage);
    limit(storage, 0);
    saved.save(1);
    await expect(saved.close()).rejects.toThrow('The disk is full.');
    expect(storage.listeners.size).toBe(0);
  });

  test('whose onError saves again is retried ever more slowly, until one succeeds', async () => {
    vi.useFakeTimers();
    const storage = memoryStorage();
    let failures = 0;
    const saved = await open(storage, { onError: () => saved.save(++failures) });
    limit(storage, 0);
    saved.save(0);
    await vi.advanceTimersByTimeAsync(60_000);
    expect(failures).toBeGreaterThan(10);
    expect(failures).toBeLessThan(25);
    storage.beforeWrite = undefined;
    await vi.advanceTimersByTimeAsync(5000);
    saved.save('quick');
    await vi.advanceTimersByTimeAsync(50);
    expect(await reopened(storage)).toBe('quick');
  });

  test('goes to the console by default, as does what onError throws', async () => {
    const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
    const broken = () => {
      throw new Error('Broken.');
    };
    for (const onError of [undefined, broken]) {
      const saved = await open(memoryStorage(), { onError });
      saved.save(Symbol());
      await expect(saved.flush()).rejects.toThrow('symbol');
      saved.save(1);
    }
    const messages = logged.mock.calls.map(([error]) => error.message);
    expect(messages).toEqual([expect.stringContaining('symbol'), 'Broken.']);
  });
});

describe('IndexedDB', () => {
  test('that is missing is an error on opening, and not before', async () => {
    vi.stubGlobal('indexedDB', undefined);
    const storage = indexedDbStorage('server');
    await expect(openSaved(storage)).rejects.toThrow('There is no IndexedDB here.');
  });

  test("leaves another program's database alone", async () => {
    const name = newName();
    const database = await openDB(name, 3, { upgrade: (db) => db.createObjectStore('theirs') });
    await expect(openSaved(indexedDbStorage(name))).rejects.toThrow("is not sortwood's");
    expect([...database.objectStoreNames]).toEqual(['theirs']);
    database.close();
  });

  test('can be deleted under an open tab, which then stops saving', async () => {
    const name = newName();
    const tab = await openTab(indexedDbStorage(name));
    await tab.edit(() => 1);
    await deleteDB(name);
    await expect(tab.edit(() => 2)).rejects.toThrow('cleared');
  });
});

test('a key-value storage touches only its own keys, and takes a Web Lock where there is one', async () => {
  let isLocked = false;
  const names = new Set();
  async function request(name, work) {
    names.add(name);
    isLocked = true;
    return work().finally(() => (isLocked = false));
  }
  vi.stubGlobal('navigator', { locks: { request } });
  const store = mapStore(new Map([['apple', 'kept']]), (write) => {
    expect(isLocked).toBe(true);
    write();
  });
  const storage = keyValueStorage(store, 'app');
  await (await openTab(storage)).edit(() => 1);
  expect([...store.items.keys()]).toEqual(['apple', 'app', 'app:a:0']);
  await storage.clear();
  expect([[...store.items], [...names]]).toEqual([[['apple', 'kept']], ['sortwood lock app']]);
});

test.each([
  [() => openSaved(mapStore() as never), 'openSaved: expected a storage'],
  [() => openSaved(undefined), 'openSaved: expected a storage'],
  [() => open(memoryStorage(), { inital: 1 }), 'unknown property "inital"'],
  [() => open(memoryStorage(), { codec: JSON }), 'expected codec to be a codec'],
  [() => open(memoryStorage(), { version: -1 }), 'expected version to be'],
  [() => open(memoryStorage(), { version: 1.5 }), 'expected version to be'],
  [() => open(memoryStorage(), { migrate: {} }), 'expected migrate to be a function'],
  [() => open(memoryStorage(), { onError: 'log' }), 'expected onError to be a function'],
  [() => open(memoryStorage(), { onConflict: 'ours' }), 'expected onConflict to be'],
  [async () => (await open(memoryStorage())).subscribe(null), 'saved.subscribe: expected'],
  [async () => indexedDbStorage(''), 'indexedDbStorage: expected the name'],
  [async () => keyValueStorage(mapStore(), undefined), 'keyValueStorage: expected the name'],
  [async () => keyValueStorage(new Map() as never, 'a'), 'expected a store with getItem'],
  [async () => keyValueStorage(undefined, 'a'), 'expected a store with getItem'],
])('bad argument %# is a TypeError that names it', async (call, message) => {
  await expect(call()).rejects.toThrow(message);
  await expect(call()).rejects.toBeInstanceOf(TypeError);
});
