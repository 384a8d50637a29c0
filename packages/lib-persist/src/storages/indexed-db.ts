import { openDB, type IDBPDatabase } from 'idb';
import { host } from '../host.js';
import type { SavedConnection, SavedLog, SavedStorage } from '../types.js';
import { checkName, noteIn, openBell, ringOnce } from './shared.js';

declare const IDBKeyRange: { bound(lower: number, upper: number): never };

type Abortable = { abort?(): void };

// One object store has each text under its index, and the head under its own key.
const STORE = 'sortwood';
const HEAD = 'head';

/**
 * Keeps a saved state in the IndexedDB database called `name`, which must hold nothing else. It
 * touches the database only when it is used, so it can be made on a server. O(1).
 *
 * @example
 * const saved = await openSaved(indexedDbStorage('garden'), { initial: SortedSet.of('ash') });
 * saved.state.first(); // 'ash'
 */
export function indexedDbStorage(name: string): SavedStorage {
  checkName(name, 'indexedDbStorage');
  const channel = `sortwood indexedDB ${name}`;
  return {
    connect: (onChange) => connect(name, channel, onChange),
    async clear() {
      await noteFor(name)?.set(undefined);
      const database = await open(name);
      await database.clear(STORE).finally(() => database.close());
      ringOnce(channel);
    },
  };
}

/** In `localStorage`, if a page has it: a transaction that starts as the page goes is often aborted. */
function noteFor(name: string): SavedConnection['note'] {
  try {
    return host.document && host.localStorage && noteIn(host.localStorage, `sortwood note ${name}`);
  } catch {
    // The user's settings forbid it.
    return undefined;
  }
}

/** `onLost` is called once the database is closed from outside, as when it is deleted. */
async function open(name: string, onLost?: () => void): Promise<IDBPDatabase> {
  if (!host.indexedDB) throw new Error('There is no IndexedDB here.');
  const database = await openDB(name, undefined, {
    upgrade: (created) => created.createObjectStore(STORE),
    blocking() {
      database.close();
      onLost?.();
    },
    terminated: onLost,
  });
  if (database.objectStoreNames.contains(STORE)) return database;
  database.close();
  throw new Error(`The database "${name}" is not sortwood's. Choose another name.`);
}

function connect(name: string, channel: string, onChange: () => void): SavedConnection {
  const bell = openBell(channel, onChange);
  let database: IDBPDatabase | undefined;
  return {
    async transact(work) {
      database ??= await open(name, () => (database = undefined));
      const transaction = database.transaction(STORE, 'readwrite', { durability: 'strict' });
      const { store } = transaction;
      const done = quiet(transaction.done);
      let hasWritten = false;
      const log: SavedLog = {
        head: await store.get(HEAD),
        read: (from) => store.getAll(IDBKeyRange.bound(from, Infinity)),
        async write(index, text, head) {
          hasWritten = true;
          // All in one go, since a page that is being left may not get to hear an answer. But no
          // `commit()`: after it, Chromium never answers a write that is over the quota.
          const requests = [
            index === 0 && quiet(store.clear()),
            quiet(store.put(text, index)),
            quiet(store.put(head, HEAD)),
          ];
          await Promise.all(requests);
        },
      };
      try {
        if (log.head === undefined && (await store.count()) > 0) {
          throw new Error('The storage is damaged: it has texts, but their head is missing.');
        }
        const result = await work(log);
        await done;
        if (hasWritten) bell.ring();
        return result;
      } catch (error) {
        // A request that throws leaves those before it to be committed.
        abort(transaction as Abortable);
        throw error;
      }
    },
    note: noteFor(name),
    close() {
      bell.close();
      database?.close();
    },
  };
}

/** One failure rejects every promise of a transaction, and only the first is reported. */
function quiet<T>(promise: Promise<T>): Promise<T> {
  promise.catch(() => {});
  return promise;
}

function abort(transaction: Abortable): void {
  try {
    transaction.abort!();
  } catch {
    // It is over already.
  }
}
