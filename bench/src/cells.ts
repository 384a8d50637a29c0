import { enterMaps, MAP_PEERS, MIXED } from './maps/enter.js';
import { keyKinds } from './maps/keys.js';
import type { Jobs } from './race/job.js';

export const OURS = 'sortwood';

interface Field {
  readonly peers: string[];
  /** Other ways to run sortwood, which are shown beside it. */
  readonly variants?: string[];
  /** No round starts that would end later than this. */
  readonly seconds: number;
  /** Runs in the contender's own process. */
  enter(library: string): Promise<Jobs>;
}

/** One race: a subject at a size. */
export interface Cell extends Field {
  readonly name: string;
  readonly subject: string;
  readonly size: number;
}

function cell(subject: string, size: number, field: Field): Cell {
  const short = size.toLocaleString('en', { notation: 'compact' }).toLowerCase();
  return { name: `${subject}-${short}`, subject, size, ...field };
}

const maps = (keys: string, size: number): Cell =>
  cell(keys, size, {
    peers: MAP_PEERS,
    variants: [MIXED],
    seconds: size > 1000 ? 58 : 35,
    enter: (library) => enterMaps(library, keyKinds[keys], size),
  });

const adapter = (size: number): Cell =>
  cell('adapter', size, {
    peers: ['redux-toolkit'],
    seconds: 45,
    enter: async (library) =>
      (await import('./store/adapter.js')).adapterJobs(library === OURS, size),
  });

const merging = (size: number): Cell =>
  cell('merging', size, {
    peers: ['immer'],
    seconds: 45,
    enter: async (library) =>
      (await import('./store/merging.js')).mergingJobs(library === OURS, size),
  });

const saving = (size: number): Cell =>
  cell('saving', size, {
    peers: ['redux-persist'],
    variants: ['codec.parse'],
    // The long run takes over a minute before the first round ends.
    seconds: size > 100_000 ? 400 : 130,
    enter: async (library) => (await import('./store/saving.js')).savingJobs(library, size),
  });

export const mapCells: Cell[] = [
  ...[100_000, 1000].flatMap((size) => Object.keys(keyKinds).map((keys) => maps(keys, size))),
  maps('numbers', 16),
];

export const cells: Cell[] = [
  ...mapCells,
  adapter(20_000),
  ...[1000, 10_000, 100_000, 1_000_000].map(merging),
  ...[10_000, 100_000, 1_000_000].map(saving),
];
