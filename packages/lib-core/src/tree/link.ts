import { withLeft, withRight } from './balance.js';
import { black, blacken, blackHeight, firstKey, red, type Branch, type Node } from './node.js';

/** A tree with its black height, which is passed along because measuring it costs O(log n). */
export interface Measured<K, V> {
  readonly node: Node<K, V>;
  readonly height: number;
}

export function measured<K, V>(node: Node<K, V>, height = blackHeight(node)): Measured<K, V> {
  return { node, height };
}

/** The black height of either child of `branch`, whose own is `height`. */
export function heightBelow(branch: Branch<unknown, unknown>, height: number): number {
  return branch.isRed ? height : height - 1;
}

export function blackened<K, V>(tree: Measured<K, V>): Measured<K, V> {
  return tree.node.isRed ? measured(blacken(tree.node), tree.height + 1) : tree;
}

/**
 * One balanced tree from two that are not empty, in time proportional to the difference of their
 * heights. `key` is the first key of `right`. Leaves are left as they are: see `join`.
 */
export function link<K, V>(left: Measured<K, V>, key: K, right: Measured<K, V>): Measured<K, V> {
  if (left.height < right.height) left = blackened(left);
  else if (right.height < left.height) right = blackened(right);

  if (left.height > right.height) {
    const { node, height } = blackened(left);
    return measured(hangRight(node, height, key, right), height);
  }
  if (left.height < right.height) {
    const { node, height } = blackened(right);
    return measured(hangLeft(left, key, node, height), height);
  }
  return left.node.isRed || right.node.isRed
    ? measured(black(left.node, key, right.node), left.height + 1)
    : measured(red(left.node, key, right.node), left.height);
}

/** `link`, for two trees of which nothing is known but that they are not empty. O(log n). */
export function concat<K, V>(left: Node<K, V>, right: Node<K, V>): Node<K, V> {
  return link(measured(left), firstKey(right), measured(right)).node;
}

/** Walks down the right edge of `node` to a black subtree as high as `short`, and pairs the two. */
function hangRight<K, V>(
  node: Node<K, V>,
  height: number,
  key: K,
  short: Measured<K, V>,
): Node<K, V> {
  if (node.isLeaf || (height === short.height && !node.isRed)) return red(node, key, short.node);
  return withRight(node, hangRight(node.right, heightBelow(node, height), key, short));
}

function hangLeft<K, V>(
  short: Measured<K, V>,
  key: K,
  node: Node<K, V>,
  height: number,
): Node<K, V> {
  if (node.isLeaf || (height === short.height && !node.isRed)) return red(short.node, key, node);
  return withLeft(node, hangLeft(short, key, node.left, heightBelow(node, height)));
}
