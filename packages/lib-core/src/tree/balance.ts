import { black, copyBranch, isRed, red, type Branch, type Node } from './node.js';

/*
 * A red child with a red child of its own is mended at the black node above them. All four ways it
 * can lean become the same tree, of the same black height. (Parentheses mean red.)
 *
 *         z          z                              x            x
 *        / \        / \            (y)             / \          / \
 *      (y)  d     (x)  d          /   \           a  (z)       a  (y)
 *      / \        / \      =>    x     z    <=       / \          / \
 *    (x)  c      a  (y)         / \   / \          (y)  d        b  (z)
 *    / \            / \        a   b c   d         / \              / \
 *   a   b          b   c                          b   c            c   d
 */

/** `parent` with a new left child, which may be red over red. */
export function withLeft<K, V>(parent: Branch<K, V>, left: Node<K, V>): Branch<K, V> {
  const { key, right } = parent;
  if (!parent.isRed && isRed(left)) {
    const { left: outer, right: inner } = left;
    if (isRed(outer)) {
      return red(black(outer.left, outer.key, outer.right), left.key, black(inner, key, right));
    }
    if (isRed(inner)) {
      return red(black(outer, left.key, inner.left), inner.key, black(inner.right, key, right));
    }
  }
  return copyBranch(parent, left, key, right, left.size - parent.left.size);
}

/** `parent` with a new right child, which may be red over red. */
export function withRight<K, V>(parent: Branch<K, V>, right: Node<K, V>): Branch<K, V> {
  const { left, key } = parent;
  if (!parent.isRed && isRed(right)) {
    const { left: inner, right: outer } = right;
    if (isRed(outer)) {
      return red(black(left, key, inner), right.key, black(outer.left, outer.key, outer.right));
    }
    if (isRed(inner)) {
      return red(black(left, key, inner.left), inner.key, black(inner.right, right.key, outer));
    }
  }
  return copyBranch(parent, left, key, right, right.size - parent.right.size);
}
