import { badArgument } from '#core/support/arguments.js';
import { host } from '../host.js';
import type { KeyValueStore, SavedConnection } from '../types.js';

export function checkName(name: string, caller: string): void {
  if (typeof name !== 'string' || name === '') {
    throw badArgument(caller, 'the name to be a string that is not empty', name);
  }
}

export function noteIn(store: KeyValueStore, key: string): NonNullable<SavedConnection['note']> {
  const get = async (): Promise<string | undefined> => (await store.getItem(key)) ?? undefined;
  return {
    get,
    async set(text) {
      if (text !== undefined) await store.setItem(key, text);
      else if ((await get()) !== undefined) await store.removeItem(key);
    },
  };
}

/** A line to the other tabs. It says only that there is something to read, so it may be missed. */
export function openBell(name: string, onRing?: () => void): { ring(): void; close(): void } {
  const channel = host.BroadcastChannel && new host.BroadcastChannel(name);
  if (channel && onRing) channel.onmessage = () => onRing();
  // In Node it would keep the process alive.
  channel?.unref?.();
  return { ring: () => channel?.postMessage(0), close: () => channel?.close() };
}

export function ringOnce(name: string): void {
  const bell = openBell(name);
  bell.ring();
  bell.close();
}
