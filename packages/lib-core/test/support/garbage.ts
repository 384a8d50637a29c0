import { setTimeout as nextTurn } from 'node:timers/promises';

const collectGarbage = () => (globalThis.Bun ? globalThis.Bun.gc(true) : globalThis.gc());

/** The size of the heap without its garbage. */
export function liveBytes() {
  if (globalThis.Bun) return globalThis.Bun.gc(true);
  globalThis.gc();
  return process.memoryUsage().heapUsed;
}

/** The indexes of the `WeakRef`s whose targets outlive a full collection. */
export async function survivors(refs, expectedCount = 0) {
  let alive;
  // One round is nearly always enough, but a stack slot or a compiler job can hold on for a moment.
  for (let round = 0; round < 8; round++) {
    // A WeakRef keeps its target until the end of the turn in which it was made or read.
    await nextTurn(round * round);
    collectGarbage();
    alive = refs.flatMap((ref, index) => (ref.deref() ? [index] : []));
    if (alive.length <= expectedCount) break;
  }
  return alive;
}
