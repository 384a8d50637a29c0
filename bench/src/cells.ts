import { enterMaps, MAP_PEERS, MIXED } from './maps/enter.js';
import { keyKinds } from './maps/keys.js';
import type { Jobs } from './race/job.js';

export const OURS = 'sortwood';

/** One race: a subject at a size. */
export interface Cell {
  readonly name: string;
  readonly subject: string;
  readonly size: number;
  /** sortwood and its variants. */
  readonly ours: string[];
  readonly peers: string[];
  /** How long the race may take. */
  readonly seconds: number;
  /** Runs in the contender's own process. */
  enter(library: string): Promise<Jobs>;
}

function cell(subject: string, size: number, rest: Omit<Cell, 'name' | 'subject' | 'size'>): Cell {
  const short = size.toLocaleString('en', { notation: 'compact' }).toLowerCase();
  return { name: `${subject}-${short}`, subject, size, ...rest };
}

const maps = (keys: string, size: number): Cell =>
  cell(keys, size, {
    ours: [OURS, MIXED],
    peers: MAP_PEERS,
    seconds: size > 1000 ? 58 : 40,
    enter: (library) => enterMaps(library, keyKinds[keys], size),
  });

export const cells: Cell[] = [
  ...[100_000, 1000].flatMap((size) => Object.keys(keyKinds).map((keys) => maps(keys, size))),
  maps('numbers', 16),
];
