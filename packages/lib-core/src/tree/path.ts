import { copyBranch, resize, type Leaf, type Node } from './node.js';

/**
 * Swaps the leaf at position `start` for one with `growth` more entries, copying the path to it.
 * No colour changes, so this is the whole of nearly every write.
 */
export function replaceLeaf<K, V>(
  node: Node<K, V>,
  start: number,
  leaf: Leaf<K, V>,
  growth: number,
): Node<K, V> {
  if (node.isLeaf) return leaf;
  const { left, right } = node;
  const middle = left.size;
  if (start < middle) {
    return copyBranch(node, replaceLeaf(left, start, leaf, growth), node.key, right, growth);
  }
  const key = start === middle ? leaf.keys[0] : node.key;
  return copyBranch(node, left, key, replaceLeaf(right, start - middle, leaf, growth), growth);
}

/** Adds `growth`, in place, to the size of the leaf at position `start` and of all above it. */
export function resizePath(root: Node<unknown, unknown>, start: number, growth: number): void {
  let node = root;
  while (!node.isLeaf) {
    resize(node, growth);
    const middle = node.left.size;
    if (start < middle) {
      node = node.left;
    } else {
      node = node.right;
      start -= middle;
    }
  }
  resize(node, growth);
}
