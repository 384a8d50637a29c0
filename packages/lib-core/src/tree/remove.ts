import { join } from './join.js';
import { isThin } from './layout.js';
import { withoutEntry } from './leaves.js';
import type { Node } from './node.js';
import { replaceLeaf } from './path.js';
import { slice } from './slice.js';
import { span, type Span } from './span.js';
import type { Spot } from './spot.js';

/** The tree without the entry at `spot`. O(log n). */
export function remove<K, V>(root: Node<K, V>, spot: Spot<K, V>, leafSize: number): Node<K, V> {
  const rest = withoutEntry(spot.leaf, spot.index);
  const { start } = spot;
  const isAtEnd = start === 0 || start + spot.leaf.size === root.size;
  const canStay = isAtEnd ? rest.size > 0 : !isThin(rest.size, leafSize);
  if (canStay) return replaceLeaf(root, start, rest, -1);
  // Joining mends the thin leaf and makes good any lost height, so deletion has no rotations of its own.
  return removeSpan(span(root, start + spot.index, start + spot.index + 1), leafSize);
}

/** The tree without the entries of the span. O(log n). */
export function removeSpan<K, V>({ root, lo, hi }: Span<K, V>, leafSize: number): Node<K, V> {
  return lo === hi ? root : join(slice(span(root, 0, lo)), slice(span(root, hi)), leafSize);
}
