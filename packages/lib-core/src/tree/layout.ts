import type { Comparator } from '../order/types.js';

export const DEFAULT_LEAF_SIZE = 64;

/** What all the versions of a collection agree on. */
export interface Layout<K> {
  /** The order of the tree itself, whichever way a view reads it. */
  readonly compare: Comparator<K>;
  readonly leafSize: number;
  /** True for sets and multisets, whose leaves store no values. */
  readonly keysOnly: boolean;
  /** True for multisets, which keep keys that tie. */
  readonly repeats: boolean;
}

/** Whether a leaf of `size` keys is too small to stand anywhere but at an end of the tree. */
export function isThin(size: number, leafSize: number): boolean {
  return size * 4 < leafSize;
}
