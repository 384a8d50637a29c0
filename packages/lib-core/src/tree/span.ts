import type { Node } from './node.js';

/** The entries of `root` at positions `lo` up to, but not including, `hi`. */
export interface Span<K, V> {
  readonly root: Node<K, V>;
  readonly lo: number;
  readonly hi: number;
}

export function span<K, V>(root: Node<K, V>, lo = 0, hi = root.size): Span<K, V> {
  return { root, lo, hi };
}

/** The same entries, under the smallest subtree that holds them all. */
export function narrow<K, V>({ root, lo, hi }: Span<K, V>): Span<K, V> {
  while (!root.isLeaf) {
    const middle = root.left.size;
    if (hi <= middle) {
      root = root.left;
    } else if (lo >= middle) {
      root = root.right;
      lo -= middle;
      hi -= middle;
    } else break;
  }
  return span(root, lo, hi);
}
