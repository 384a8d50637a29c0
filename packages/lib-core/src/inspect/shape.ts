import type { Branch, Leaf, Node } from '../tree/node.js';
import { treeOf, type Inspectable } from './tree-of.js';

/** A node as plain data. Tell the two kinds apart with `'keys' in node`. */
export type Shape<K> = BranchShape<K> | LeafShape<K>;

/** A node with two children and no entries of its own. */
export interface BranchShape<K> {
  /** A red branch never has a red child. */
  readonly color: 'red' | 'black';
  /** How many entries are below. */
  readonly size: number;
  /** The separator: the first key on the right. */
  readonly key: K;
  /** The side with the keys before the separator. */
  readonly left: Shape<K>;
  /** The side with the separator and the keys after it. */
  readonly right: Shape<K>;
}

/** A node that holds entries. */
export interface LeafShape<K> {
  /** A leaf is never red. */
  readonly color: 'black';
  /** How many entries it holds. */
  readonly size: number;
  /** A copy of its keys, in order. */
  readonly keys: K[];
}

/**
 * The tree under `collection` as plain data, or `undefined` if it is empty. O(n).
 *
 * @example
 * shape(SortedSet.of(2, 1)); // { color: 'black', size: 2, keys: [1, 2] }
 */
export function shape<K>(collection: Inspectable<K>): Shape<K> | undefined {
  const { root } = treeOf(collection, 'shape');
  return root.size === 0 ? undefined : shapeOf(root);
}

function shapeOf<K>(node: Node<K, unknown>): Shape<K> {
  if (node.isLeaf) return leafShape(node);
  return { ...fieldsOf(node), left: shapeOf(node.left), right: shapeOf(node.right) };
}

/** Equal to `shapeOf(node)`, but makes each child only when it is first read. */
export function lazyShapeOf<K>(node: Node<K, unknown>): Shape<K> {
  if (node.isLeaf) return leafShape(node);
  let left: Shape<K> | undefined;
  let right: Shape<K> | undefined;
  return {
    ...fieldsOf(node),
    get left() {
      return (left ??= lazyShapeOf(node.left));
    },
    get right() {
      return (right ??= lazyShapeOf(node.right));
    },
  };
}

export function colorOf(node: Node<unknown, unknown>): 'red' | 'black' {
  return node.isRed ? 'red' : 'black';
}

function fieldsOf<K>(branch: Branch<K, unknown>): Omit<BranchShape<K>, 'left' | 'right'> {
  return { color: colorOf(branch), size: branch.size, key: branch.key };
}

function leafShape<K>({ size, keys }: Leaf<K, unknown>): LeafShape<K> {
  return { color: 'black', size, keys: keys.slice() };
}
