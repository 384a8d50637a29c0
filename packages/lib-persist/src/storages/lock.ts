import { host, sleep, type Locks } from '../host.js';
import { Queue } from '../queue.js';
import type { KeyValueStore } from '../types.js';

type Lock = <T>(work: () => Promise<T>) => Promise<T>;

/** How long a write may take to reach another tab's `localStorage`, in milliseconds. */
const LAG = 2000;
const POLL = 4;

const queues = /* @__PURE__ */ new WeakMap<KeyValueStore, Queue>();

/** Gives turns at the key `name`: among all tabs where Web Locks exist, and else within this one. */
export function lockFor(store: KeyValueStore, name: string): Lock {
  return (work) => {
    const locks = host.navigator?.locks;
    if (!locks) {
      if (!queues.has(store)) queues.set(store, new Queue());
      return queues.get(store)!.add(work);
    }
    const mayLag = host.document && 'query' in locks && store !== host.sessionStorage;
    return locks.request(`sortwood lock ${name}`, () =>
      mayLag ? onceCurrent(locks, store, name, work) : work(),
    );
  };
}

/**
 * Each tab reads `localStorage` from a copy, which a write reaches some time after the writer's lock
 * has been passed on. So a writer leaves word of the key's new value where all can see it at once,
 * in the name of another lock, and the next in turn waits until its own copy agrees.
 */
async function onceCurrent<T>(
  locks: Locks,
  store: KeyValueStore,
  name: string,
  work: () => Promise<T>,
): Promise<T> {
  const prefix = `sortwood wrote ${JSON.stringify(name)} `;
  const seen = async (): Promise<string> => `${prefix}${(await store.getItem(name)) ?? ''}`;
  const { held } = await locks.query();
  const word = held.find((lock) => lock.name.startsWith(prefix))?.name;
  const deadline = Date.now() + LAG;
  while (word && word !== (await seen()) && Date.now() < deadline) await sleep(POLL);

  const before = await seen();
  try {
    return await work();
  } finally {
    const after = await seen();
    if (after !== before) {
      await Promise.all([word && hold(locks, word, 0), hold(locks, after, LAG)]);
    }
  }
}

/** Takes a lock from whoever has it, and resolves then, but keeps it for `time`. */
function hold(locks: Locks, name: string, time: number): Promise<void> {
  return new Promise((taken) => {
    const keep = async (): Promise<void> => {
      if (time === 0) return;
      taken();
      await sleep(time);
    };
    // It rejects when the next writer takes it away.
    locks.request(name, { steal: true }, keep).then(taken, () => taken());
  });
}
