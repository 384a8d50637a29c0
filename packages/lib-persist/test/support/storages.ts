import 'fake-indexeddb/auto';
import { openDB } from 'idb';
import { afterEach } from 'vitest';
import { indexedDbStorage, keyValueStorage, openSaved } from 'sortwood/persist';

/** Test files run side by side, and a name is also that of a channel. */
export const newName = () => `test-${Math.random().toString(36).slice(2)}`;

/** A store over a `Map`. Each write goes through `guard`, which may refuse it. */
export function mapStore(items = new Map(), guard = (write) => write()) {
  return {
    items,
    getItem: (key) => items.get(key) ?? null,
    setItem: (key, value) => guard(() => void items.set(key, value), key, value),
    removeItem: (key) => guard(() => void items.delete(key), key),
  };
}

export function asyncStore(store) {
  const later =
    (method) =>
    async (...args) => {
      await Promise.resolve();
      return store[method](...args);
    };
  return { getItem: later('getItem'), setItem: later('setItem'), removeItem: later('removeItem') };
}

/**
 * A storage of a user's own, which counts what is done to it. It tells no connection of a change
 * until `ring` is called, and awaits `beforeWrite` and `afterWrite` inside each write.
 */
export function memoryStorage() {
  let turn: Promise<unknown> = Promise.resolve();
  let note;
  const storage = {
    head: undefined,
    texts: [],
    /** The index and length of every text that was written. */
    writes: [],
    listeners: new Set<() => void>(),
    beforeWrite: undefined,
    afterWrite: undefined,
    size: () => storage.texts.reduce((sum, text) => sum + text.length, 0),
    async ring() {
      storage.listeners.forEach((listener) => listener());
      await new Promise((resolve) => setImmediate(resolve));
    },
    async clear() {
      Object.assign(storage, { head: undefined, texts: [] });
    },
    connect(onChange) {
      storage.listeners.add(onChange);
      const read = async (from) => storage.texts.slice(from);
      async function write(index, text, head) {
        await storage.beforeWrite?.(index, text);
        storage.texts.length = index;
        storage.texts.push(text);
        storage.head = head;
        storage.writes.push({ index, length: text.length });
        await storage.afterWrite?.(index, text);
      }
      return {
        transact(work) {
          const result = turn.then(() => work({ head: storage.head, read, write }));
          turn = result.catch(() => {});
          return result;
        },
        note: { get: async () => note, set: async (text) => void (note = text) },
        close: () => void storage.listeners.delete(onChange),
      };
    },
  };
  return storage;
}

function keyValuePlace(wrap, name = newName()) {
  const store = mapStore();
  const { items } = store;
  const pointer = () => /^sortwood (\w) (\d+) (.*)$/.exec(items.get(name));
  return {
    storage: keyValueStorage(wrap(store), name),
    headKey: name,
    keyOf: (index) => `${name}:${pointer()[1]}:${index}`,
    dump: async () => new Map(items),
    async fill(entries) {
      items.clear();
      for (const [key, value] of entries) items.set(key, value);
    },
  };
}

function indexedDbPlace(name = newName()) {
  async function inStore(work) {
    const database = await openDB(name, 1, { upgrade: (db) => db.createObjectStore('sortwood') });
    const { store, done } = database.transaction('sortwood', 'readwrite');
    const [result] = await Promise.all([work(store), done]);
    database.close();
    return result;
  }
  return {
    storage: indexedDbStorage(name),
    headKey: 'head',
    keyOf: (index) => index,
    dump: () =>
      inStore(async (store) => {
        const [keys, values] = [await store.getAllKeys(), await store.getAll()];
        return new Map(keys.map((key, i) => [key, values[i]]));
      }),
    fill: (entries) =>
      inStore(async (store) => {
        await store.clear();
        for (const [key, value] of entries) await store.put(value, key);
      }),
  };
}

/** Each gives a new storage, and a way to see and to replace all that it holds. */
export const places = {
  IndexedDB: indexedDbPlace,
  'a key-value store': (name?) => keyValuePlace((store) => store, name),
  'an async key-value store': (name?) => keyValuePlace(asyncStore, name),
};

const opened = [];

afterEach(() => Promise.allSettled(opened.splice(0).map((saved) => saved.close())));

/** `openSaved`, closed after the test, with what `onError` was told in `errors`. */
export async function open(storage, options = {}) {
  const errors = [];
  const saved = await openSaved(storage, {
    onError: (error) => errors.push(error.message),
    ...options,
  });
  opened.push(saved);
  return Object.assign(saved, { errors });
}

/** The smallest store: a variable that is saved when it is edited, and hears at once. */
export async function openTab(storage, options = {}) {
  const saved = await open(storage, options);
  const tab = {
    saved,
    state: saved.state,
    edit(change) {
      saved.save((tab.state = change(tab.state)));
      return saved.flush();
    },
    stopHearing: saved.subscribe((update) => saved.save((tab.state = update(tab.state)))),
  };
  return tab;
}

/** What the next opening gives. */
export async function reopened(storage, options = {}) {
  const saved = await openSaved(storage, options);
  await saved.close();
  return saved.state;
}
