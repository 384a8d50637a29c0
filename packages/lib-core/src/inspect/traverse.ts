import { showBriefly } from '../support/show.js';
import type { SortedIterator } from '../types/common.js';
import { lazyShapeOf, type Shape } from './shape.js';
import { treeOf, type Inspectable } from './tree-of.js';

/** A branch comes before, between or after its two sides; or the tree is read row by row. */
export type TraversalOrder = 'pre' | 'in' | 'post' | 'level';

const ORDERS: readonly TraversalOrder[] = ['pre', 'in', 'post', 'level'];

/**
 * The nodes that `shape` would give, one at a time, each made only when it is reached. O(log n) for
 * the first, O(n) for all.
 *
 * @example
 * const set = withLeafSize(SortedSet.of(1, 2), 1);
 * Array.from(traverse(set, 'post'), (node) => node.size); // [1, 1, 2]
 */
export function traverse<K>(
  collection: Inspectable<K>,
  order: TraversalOrder,
): SortedIterator<Shape<K>> {
  const { root } = treeOf(collection, 'traverse');
  if (!ORDERS.includes(order)) {
    const Fault = typeof order === 'string' ? RangeError : TypeError;
    throw new Fault(
      `traverse: expected "pre", "in", "post" or "level", got ${showBriefly(order)}.`,
    );
  }
  if (root.size === 0) return byLevel([]);
  return order === 'level' ? byLevel([lazyShapeOf(root)]) : byDepth(lazyShapeOf(root), order);
}

function* byDepth<K>(node: Shape<K>, order: TraversalOrder): Generator<Shape<K>, undefined> {
  if ('keys' in node) {
    yield node;
    return;
  }
  if (order === 'pre') yield node;
  yield* byDepth(node.left, order);
  if (order === 'in') yield node;
  yield* byDepth(node.right, order);
  if (order === 'post') yield node;
}

function* byLevel<K>(queue: Shape<K>[]): Generator<Shape<K>, undefined> {
  for (const node of queue) {
    yield node;
    if (!('keys' in node)) queue.push(node.left, node.right);
  }
}
