import type { Leaf, Node } from './node.js';
import type { Span } from './span.js';

/** An entry of a tree, or the gap just before one. Searches give it and writes take it. */
export interface Spot<K, V> {
  readonly leaf: Leaf<K, V>;
  /** The position in the tree of the leaf's first entry. */
  readonly start: number;
  /** Within the leaf. For the gap after its last entry, the leaf's size. */
  readonly index: number;
  /** Whether this is an entry rather than a gap. */
  readonly found: boolean;
}

export function spot<K, V>(
  leaf: Leaf<K, V>,
  start: number,
  index: number,
  found: boolean,
): Spot<K, V> {
  return { leaf, start, index, found };
}

export function positionOf({ start, index }: Spot<unknown, unknown>): number {
  return start + index;
}

export function keyOf<K>({ leaf, index }: Spot<K, unknown>): K {
  return leaf.keys[index];
}

export function valueOf<V>({ leaf, index, found }: Spot<unknown, V>): V | undefined {
  return found ? leaf.values[index] : undefined;
}

export function entryOf<K, V>({ leaf, index }: Spot<K, V>): [K, V] {
  return [leaf.keys[index], leaf.values[index]];
}

/** The entry at `position`, which must be in the tree. */
export function spotAt<K, V>(root: Node<K, V>, position: number): Spot<K, V> {
  let node = root;
  let index = position;
  while (!node.isLeaf) {
    const middle = node.left.size;
    if (index < middle) {
      node = node.left;
    } else {
      node = node.right;
      index -= middle;
    }
  }
  return spot(node, position - index, index, true);
}

/**
 * The gap after the last key of `span` that `isBefore` accepts, given that those keys come first.
 * It is asked about no key outside the span.
 */
export function gapAfter<K, V>(
  { root, lo, hi }: Span<K, V>,
  isBefore: (key: K) => boolean,
): Spot<K, V> {
  let node = root;
  let start = 0;
  while (!node.isLeaf) {
    const middle = start + node.left.size;
    if (middle < lo || (middle < hi && isBefore(node.key))) {
      node = node.right;
      start = middle;
    } else node = node.left;
  }
  let low = Math.max(lo - start, 0);
  let high = Math.min(hi - start, node.size);
  while (low < high) {
    const middle = (low + high) >> 1;
    if (isBefore(node.keys[middle])) low = middle + 1;
    else high = middle;
  }
  return spot(node, start, low, false);
}
