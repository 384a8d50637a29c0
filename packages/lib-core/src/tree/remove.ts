import { join } from './join.js';
import { isThin } from './layout.js';
import { withoutEntry } from './leaves.js';
import { heightBelow, link, measured, type Measured } from './link.js';
import { blackHeight, EMPTY, firstKey, type Branch, type Leaf, type Node } from './node.js';
import { replaceLeaf } from './path.js';
import { slice } from './slice.js';
import { span, type Span } from './span.js';
import type { Spot } from './spot.js';

/** The tree without the entry at `spot`. O(log n). */
export function remove<K, V>(root: Node<K, V>, spot: Spot<K, V>, leafSize: number): Node<K, V> {
  if (root.size === 1) return EMPTY;
  const rest = withoutEntry(spot.leaf, spot.index);
  if (root.isLeaf || !isThin(rest.size, leafSize)) return replaceLeaf(root, spot.start, rest, -1);
  return absorb(root, blackHeight(root), spot.start, rest, leafSize).node;
}

/** The tree without the entries of the span. O(log n). */
export function removeSpan<K, V>({ root, lo, hi }: Span<K, V>, leafSize: number): Node<K, V> {
  return lo === hi ? root : join(slice(span(root, 0, lo)), slice(span(root, hi)), leafSize);
}

/**
 * Swaps the leaf at position `start` for `thin` and joins that to its sibling, which is one leaf or
 * two. Linking on the way up makes good any lost height, so deletion needs no rotations of its own.
 */
function absorb<K, V>(
  branch: Branch<K, V>,
  height: number,
  start: number,
  thin: Leaf<K, V>,
  leafSize: number,
): Measured<K, V> {
  const { left, key, right } = branch;
  const below = heightBelow(branch, height);
  if (start < left.size) {
    if (left.isLeaf) return measured(join(thin, right, leafSize));
    return link(absorb(left, below, start, thin, leafSize), key, measured(right, below));
  }
  if (right.isLeaf) return measured(join(left, thin, leafSize));
  const rest = absorb(right, below, start - left.size, thin, leafSize);
  return link(measured(left, below), start === left.size ? firstKey(rest.node) : key, rest);
}
