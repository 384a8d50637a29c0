import type { KeyValueStore } from './types.js';

// What is used of the browser, or of Node. The library is compiled without the types of either.

interface Events {
  addEventListener?(type: string, listener: () => void): void;
  removeEventListener?(type: string, listener: () => void): void;
}

export interface Locks {
  request<T>(name: string, work: () => Promise<T>): Promise<T>;
  request<T>(name: string, options: { steal: true }, work: () => Promise<T>): Promise<T>;
  query(): Promise<{ held: { name: string }[] }>;
}

interface Channel {
  onmessage: (() => void) | null;
  postMessage(message: unknown): void;
  close(): void;
  unref?(): void;
}

interface Host extends Events {
  readonly document?: Events;
  readonly navigator?: { readonly locks?: Locks };
  readonly indexedDB?: unknown;
  readonly localStorage?: KeyValueStore;
  readonly sessionStorage?: unknown;
  readonly BroadcastChannel?: new (name: string) => Channel;
  readonly console: { error(error: unknown): void };
  setTimeout(work: () => void, delay: number): unknown;
  clearTimeout(timer: unknown): void;
}

export const host = globalThis as unknown as Host;

export function sleep(delay: number): Promise<void> {
  return new Promise((resolve) => host.setTimeout(resolve, delay));
}

/** Calls `listener` when the page is hidden, left or shown again. Gives a function that ends this. */
export function watchPage(listener: () => void): () => void {
  const events = [
    [host.document, 'visibilitychange'],
    [host, 'pagehide'],
    // On a reload the other two come too late for a write that has to wait for anything.
    [host.document && host, 'beforeunload'],
  ] as const;
  for (const [target, type] of events) target?.addEventListener?.(type, listener);
  return () => events.forEach(([target, type]) => target?.removeEventListener?.(type, listener));
}
