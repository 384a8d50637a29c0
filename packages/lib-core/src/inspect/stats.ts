import { blackHeight } from '../tree/node.js';
import { census, type AnyNode } from './census.js';
import { rootsOf, type Inspectable } from './tree-of.js';

/** What `stats` measures. A leaf counts as a node, and is black. An empty tree has no nodes. */
export interface Stats {
  /** How many entries the first version's tree holds. */
  size: number;
  /** How many nodes are on its longest path from the root to a leaf. */
  height: number;
  /** How many black nodes are on each of its paths from the root to a leaf. */
  blackHeight: number;
  /** How many different nodes all the versions have between them. */
  nodes: number;
  /** How many of those are in more than one version. */
  sharedNodes: number;
}

/**
 * Measures the first version's tree, and counts the nodes of all the versions, each node once.
 * O(number of different nodes), so a long line of related versions costs little more than one.
 *
 * @example
 * const before = withLeafSize(SortedMap.of([1, 'a'], [2, 'b']), 1);
 * stats(before, before.set(2, 'c')); // { size: 2, height: 2, blackHeight: 2, nodes: 5, sharedNodes: 1 }
 */
export function stats(...versions: Inspectable[]): Stats {
  const roots = rootsOf(versions, 'stats');
  const { all, shared } = census(roots);
  const [first] = roots;
  const isEmpty = first.size === 0;
  return {
    size: first.size,
    height: isEmpty ? 0 : height(first),
    blackHeight: isEmpty ? 0 : blackHeight(first) + 1,
    nodes: all.size,
    sharedNodes: shared.size,
  };
}

function height(node: AnyNode): number {
  return node.isLeaf ? 1 : 1 + Math.max(height(node.left), height(node.right));
}
