import { sliceLeaf } from './leaves.js';
import { heightBelow, link, measured, type Measured } from './link.js';
import { blackHeight, EMPTY, type Node } from './node.js';
import type { Span } from './span.js';

/** The entries of a span as a tree of their own, which holds on to no others. O(log n). */
export function slice<K, V>({ root, lo, hi }: Span<K, V>): Node<K, V> {
  if (lo === hi) return EMPTY;
  return hi - lo === root.size ? root : cut(root, blackHeight(root), lo, hi).node;
}

/** The links on the way up meet ever higher trees, so their costs add up to the tree's height. */
function cut<K, V>(node: Node<K, V>, height: number, lo: number, hi: number): Measured<K, V> {
  if (lo === 0 && hi === node.size) return measured(node, height);
  if (node.isLeaf) return measured(sliceLeaf(node, lo, hi), 0);
  const below = heightBelow(node, height);
  const middle = node.left.size;
  if (hi <= middle) return cut(node.left, below, lo, hi);
  if (lo >= middle) return cut(node.right, below, lo - middle, hi - middle);
  return link(cut(node.left, below, lo, middle), node.key, cut(node.right, below, 0, hi - middle));
}
