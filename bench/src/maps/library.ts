import type { Compare, Key } from './keys.js';

export type Pair = readonly [key: Key, value: number];

/** A key whose value differs between two maps. A side that lacks it is `undefined`. */
export interface Change {
  readonly key: Key;
  readonly previous?: number;
  readonly value?: number;
}

/** A persistent sorted map, used in its fastest way. Sums wrap at 32 bits, so allocate nothing. */
export interface Library<M = unknown> {
  /** The keys are distinct, here and in `from`. */
  fromSorted(pairs: Pair[]): M;
  from(pairs: Pair[]): M;
  insert(map: M, key: Key, value: number): M;
  update(map: M, key: Key, value: number): M;
  delete(map: M, key: Key): M;
  get(map: M, key: Key): number | undefined;
  floorKey(map: M, key: Key): Key | undefined;
  /** From `low` to before `high`. */
  sumRange(map: M, low: Key, high: Key): number;
  sumByCallback(map: M): number;
  sumByIterator(map: M): number;
  /** The value of `b` wins. */
  union(a: M, b: M): M;
  diff(a: M, b: M): readonly Change[];
  /** For the checks. */
  each(map: M, visit: (key: Key, value: number) => void): void;
}

export function sumOf(pairs: Iterable<Pair>): number {
  let sum = 0;
  for (const pair of pairs) sum = (sum + pair[1]) | 0;
  return sum;
}

/** The diff that a user writes for a library that has none: one walk along both maps. */
export function diffByWalking(
  from: Iterable<Pair>,
  to: Iterable<Pair>,
  compare: Compare,
): Change[] {
  const changes: Change[] = [];
  const [left, right] = [from[Symbol.iterator](), to[Symbol.iterator]()];
  let a: Pair | undefined = left.next().value;
  let b: Pair | undefined = right.next().value;
  while (a || b) {
    const order = !a ? 1 : !b ? -1 : a[0] === b[0] ? 0 : compare(a[0], b[0]);
    if (order < 0) changes.push({ key: a![0], previous: a![1] });
    else if (order > 0) changes.push({ key: b![0], value: b![1] });
    else if (a![1] !== b![1]) changes.push({ key: a![0], previous: a![1], value: b![1] });
    if (order <= 0) a = left.next().value;
    if (order >= 0) b = right.next().value;
  }
  return changes;
}
