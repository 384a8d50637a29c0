import { badArgument } from '#core/support/arguments.js';
import { showBriefly } from '#core/support/show.js';
import type { KeyValueStore, SavedLog, SavedStorage } from '../types.js';
import { lockFor } from './lock.js';
import { checkName, noteIn, openBell, ringOnce } from './shared.js';

// There are no transactions here. A text counts only once the pointer, under the storage's own name,
// takes it in. A text that replaces the log goes on the other side, so the old log stays until then.
// Each side's keys are added upwards and removed downwards, so that leftovers can always be found.

type Side = 'a' | 'b';

interface Pointer {
  readonly side: Side;
  readonly length: number;
  readonly head?: string;
}

const EMPTY: Pointer = { side: 'b', length: 0 };

/**
 * Keeps a saved state in `localStorage`, `AsyncStorage` or the like, under `name` and keys that
 * start with `name:`. Where there are no Web Locks, only one tab or process may write. O(1).
 *
 * @example
 * const storage = keyValueStorage(localStorage, 'garden');
 * const saved = await openSaved(storage, { initial: SortedSet.of('ash') });
 * saved.state.first(); // 'ash'
 */
export function keyValueStorage(store: KeyValueStore, name: string): SavedStorage {
  for (const method of ['getItem', 'setItem', 'removeItem'] as const) {
    if (typeof store?.[method] === 'function') continue;
    throw badArgument('keyValueStorage', 'a store with getItem, setItem and removeItem', store);
  }
  checkName(name, 'keyValueStorage');
  const channel = `sortwood keyValue ${name}`;
  const lock = lockFor(store, name);
  const keyOf = (side: Side, index: number): string => `${name}:${side}:${index}`;
  const note = noteIn(store, `${name}:note`);
  const has = async (key: string): Promise<boolean> => (await store.getItem(key)) != null;

  async function point({ side, length, head }: Pointer): Promise<void> {
    await store.setItem(name, `sortwood ${side} ${length} ${head ?? ''}`);
  }

  /** Removes a side's texts: the `known` ones, and any after them that a crash left. */
  async function sweep(side: Side, known = 0): Promise<void> {
    let end = known;
    while (await has(keyOf(side, end))) end++;
    while (end > 0) await store.removeItem(keyOf(side, --end));
  }

  async function readPointer(): Promise<Pointer | undefined> {
    const text = await store.getItem(name);
    if (text == null) {
      if (!(await has(keyOf('a', 0))) && !(await has(keyOf('b', 0)))) return undefined;
      throw new Error(
        `The storage is damaged: it has texts, but their head, "${name}", is missing.`,
      );
    }
    const [, side, length, head] = /^sortwood ([ab]) (\d{1,7}) (.*)$/s.exec(text) ?? [];
    if (side && (length === '0') === (head === '')) {
      return { side: side as Side, length: Number(length), head: head || undefined };
    }
    throw new Error(`The key "${name}" is damaged or not sortwood's: it has ${showBriefly(text)}.`);
  }

  function logAt(pointer: Pointer | undefined, onWrite: () => void): SavedLog {
    const { side, length, head } = pointer ?? EMPTY;
    return {
      head,
      async read(from) {
        const keys = Array.from({ length: length - from }, (_, i) => keyOf(side, from + i));
        const texts = await Promise.all(keys.map((key) => store.getItem(key)));
        return texts.filter((text) => text != null);
      },
      async write(index, text, head) {
        const target = index > 0 ? side : side === 'a' ? 'b' : 'a';
        // Texts with no pointer at all are a sign of damage.
        if (!pointer) await point(EMPTY);
        if (target !== side) await sweep(target);
        await store.setItem(keyOf(target, index), text);
        await point({ side: target, length: index + 1, head });
        onWrite();
        // The text is stored whatever happens here, and the next fold sweeps what is left.
        if (target !== side) await sweep(side, length).catch(() => {});
      },
    };
  }

  async function clear(): Promise<void> {
    const { side, length } = (await readPointer().catch(() => undefined)) ?? EMPTY;
    await note.set(undefined);
    // So that a crash from here on leaves it empty. A store that is full can still be cleared.
    await point(EMPTY).catch(() => {});
    await sweep(side, length);
    await sweep(side === 'a' ? 'b' : 'a');
    await store.removeItem(name);
  }

  return {
    connect(onChange) {
      const bell = openBell(channel, onChange);
      return {
        transact: (work) => lock(async () => work(logAt(await readPointer(), bell.ring))),
        note,
        close: bell.close,
      };
    },
    clear: () => lock(clear).then(() => ringOnce(channel)),
  };
}
