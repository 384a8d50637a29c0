import type { Jobs } from '../race/job.js';
import { mapJobs } from './jobs.js';
import { keyKinds, type KeyKind } from './keys.js';
import type { Library } from './library.js';

type Module = { default: (kind: KeyKind) => Library };

/** Imported on demand, so that a process holds the code of one library alone. */
const peers: Record<string, () => Promise<Module>> = {
  'sorted-btree': () => import('./libraries/sorted-btree.js'),
  'sorted-btree-es6': () => import('./libraries/sorted-btree-es6.js'),
  'immutable-collections': () => import('./libraries/immutable-collections.js'),
  'weight-balanced-tree': () => import('./libraries/weight-balanced-tree.js'),
  'functional-red-black-tree': () => import('./libraries/functional-red-black-tree.js'),
  'immutable-sorted': () => import('./libraries/immutable-sorted.js'),
  rimbu: () => import('./libraries/rimbu.js'),
};

export const MAP_PEERS = Object.keys(peers);

/** sortwood in a program that uses every kind of key, so that the engine can specialise on none. */
export const MIXED = 'mixed';

const WARM_UP_SIZE = 1000;

async function warmUp(library: Library, kind: KeyKind): Promise<void> {
  const jobs = Object.values(mapJobs(library, kind, WARM_UP_SIZE)).filter(({ once }) => !once);
  // A wrong result is for the race itself to report.
  for (const { turn } of jobs) await Promise.allSettled([turn()]);
}

export async function enterMaps(name: string, kind: KeyKind, size: number): Promise<Jobs> {
  const { default: libraryFor } = await (peers[name]?.() ?? import('./libraries/sortwood.js'));
  if (name === MIXED) {
    for (const other of Object.values(keyKinds)) await warmUp(libraryFor(other), other);
  }
  const library = libraryFor(kind);
  // A large map has few rounds, and each has few calls, so its code would be compiled late.
  if (size > WARM_UP_SIZE) await warmUp(library, kind);
  return mapJobs(library, kind, size);
}
