import { badArgument } from '../support/arguments.js';
import { blacken } from '../tree/node.js';
import { repack } from '../tree/pack.js';
import { span } from '../tree/span.js';
import { Window } from '../window/window.js';
import { treeOf, type Inspectable } from './tree-of.js';

/**
 * The same contents with at most `leafSize` keys in a leaf, a limit that all later versions keep.
 * A size of 1 shows every rotation and colour, and gives tests a deep tree from few keys. A view
 * gives the same view of the whole tree repacked. O(n), with no comparisons.
 *
 * @example
 * stats(withLeafSize(SortedSet.of(1, 2, 3, 4), 1)).height; // 3
 */
export function withLeafSize<C extends Inspectable>(collection: C, leafSize: number): C {
  const { root, layout, lo, hi, reversed } = treeOf(collection, 'withLeafSize');
  if (typeof leafSize !== 'number') throw badArgument('withLeafSize', 'a number of keys', leafSize);
  if (!Number.isInteger(leafSize) || leafSize < 1) {
    throw new RangeError(`withLeafSize: expected a whole number of 1 or more, got ${leafSize}.`);
  }
  if (leafSize === layout.leafSize) return collection;
  const resized = { ...layout, leafSize };
  const repacked = blacken(repack(span(root), false, resized));
  const kind = collection.constructor as new (window: Window<unknown, unknown>) => C;
  return new kind(new Window(repacked, resized, lo, hi, reversed));
}
