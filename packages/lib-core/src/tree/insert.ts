import { checkFirstKey } from '../order/keys.js';
import { withLeft, withRight } from './balance.js';
import type { Layout } from './layout.js';
import { singleton, sliceLeaf, withEntry, withValue } from './leaves.js';
import { blacken, red, type Branch, type Leaf, type Node } from './node.js';
import { replaceLeaf } from './path.js';
import { positionOf, type Spot } from './spot.js';

/** Writes at a spot that a search gave. An entry keeps its key; the same value keeps the tree. */
export function put<K, V>(
  root: Node<K, V>,
  spot: Spot<K, V>,
  key: K,
  value: V,
  layout: Layout<K>,
): Node<K, V> {
  const { leaf, start, index } = spot;
  if (spot.found) {
    if (layout.keysOnly || Object.is(leaf.values[index], value)) return root;
    return replaceLeaf(root, start, withValue(leaf, index, value), 0);
  }
  if (root.size === 0) {
    checkFirstKey(key, layout.compare);
    return singleton(key, value, layout.keysOnly);
  }
  if (leaf.size < layout.leafSize) {
    return replaceLeaf(root, start, withEntry(leaf, index, key, value), 1);
  }
  return blacken(graft(root, start, splitFullLeaf(root, spot, key, value, layout.keysOnly)));
}

function splitFullLeaf<K, V>(
  root: Node<K, V>,
  spot: Spot<K, V>,
  key: K,
  value: V,
  keysOnly: boolean,
): Branch<K, V> {
  const { leaf, index } = spot;
  // At either end of the tree more keys tend to follow, so the full leaf is left full.
  if (positionOf(spot) === root.size) return pair(leaf, singleton(key, value, keysOnly));
  if (positionOf(spot) === 0) return pair(singleton(key, value, keysOnly), leaf);
  return halve(withEntry(leaf, index, key, value));
}

export function halve<K, V>(leaf: Leaf<K, V>): Branch<K, V> {
  const middle = leaf.size >> 1;
  return pair(sliceLeaf(leaf, 0, middle), sliceLeaf(leaf, middle, leaf.size));
}

function pair<K, V>(left: Leaf<K, V>, right: Leaf<K, V>): Branch<K, V> {
  return red(left, right.keys[0], right);
}

/** Swaps the leaf at position `start` for a red branch, and rebalances on the way back up. */
function graft<K, V>(node: Node<K, V>, start: number, branch: Branch<K, V>): Node<K, V> {
  if (node.isLeaf) return branch;
  const middle = node.left.size;
  return start < middle
    ? withLeft(node, graft(node.left, start, branch))
    : withRight(node, graft(node.right, start - middle, branch));
}
