import { halve } from './insert.js';
import { isThin } from './layout.js';
import { concatLeaves } from './leaves.js';
import { concat } from './link.js';
import { firstLeaf, lastLeaf, type Node } from './node.js';
import { slice } from './slice.js';
import { span } from './span.js';

/** All of `left` and then all of `right`, with no thin leaf where they meet. O(log n). */
export function join<K, V>(left: Node<K, V>, right: Node<K, V>, leafSize: number): Node<K, V> {
  if (left.size === 0) return right;
  if (right.size === 0) return left;
  const last = lastLeaf(left);
  const first = firstLeaf(right);
  if (!isThin(last.size, leafSize) && !isThin(first.size, leafSize)) return concat(left, right);

  const seam = concatLeaves(last, first);
  const before = slice(span(left, 0, left.size - last.size));
  const after = slice(span(right, first.size));
  // Two thin leaves can make a seam that is still thin, which the next join then absorbs.
  return join(join(before, seam.size > leafSize ? halve(seam) : seam, leafSize), after, leafSize);
}
