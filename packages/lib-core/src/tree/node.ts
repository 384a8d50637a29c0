/**
 * A red-black tree whose entries sit in packed leaves. The rules:
 *
 * - Leaves are black, no red branch has a red child, and every path down meets equally many blacks.
 * - A branch's separator `key` is the first key of its right side, so it keeps no deleted key alive.
 * - A leaf holds 1 to `leafSize` keys, and only the first and last leaves may be thin.
 * - The empty tree is `EMPTY`, which is never a child.
 *
 * A function here accepts a red root and may return one. Collections keep theirs black.
 */
export type Node<K, V> = Leaf<K, V> | Branch<K, V>;

export interface Leaf<K, V> extends Sized {
  readonly isLeaf: true;
  readonly keys: K[];
  /** A set stores no values: this is then the very same array as `keys`. */
  readonly values: V[];
  /** The draft that may edit this leaf in place, if any. */
  readonly owner: unknown;
}

export interface Branch<K, V> extends Sized {
  readonly isLeaf: false;
  readonly key: K;
  readonly left: Node<K, V>;
  readonly right: Node<K, V>;
}

interface Sized {
  /** How many entries are below. */
  readonly size: number;
  readonly isRed: boolean;
  /** Size, kind and colour in one small integer. */
  meta: number;
}

const RED = 1;
const LEAF = 2;
const SIZE_SHIFT = 2;

/**
 * Leaves and branches are one class of four fields, so that every load in a descent sees one hidden
 * class and a copied path is small. A leaf reads the branch's three fields under other names.
 */
class Cell {
  declare meta: number;
  declare readonly key: unknown;
  declare readonly left: unknown;
  declare readonly right: unknown;

  constructor(meta: number, left: unknown, key: unknown, right: unknown) {
    this.meta = meta;
    this.key = key;
    this.left = left;
    this.right = right;
  }

  get size(): number {
    return this.meta >> SIZE_SHIFT;
  }
  get isRed(): boolean {
    return (this.meta & RED) !== 0;
  }
  get isLeaf(): boolean {
    return (this.meta & LEAF) !== 0;
  }
  get keys(): unknown {
    return this.left;
  }
  get values(): unknown {
    return this.right;
  }
  get owner(): unknown {
    return this.key;
  }
}

export function leaf<K, V>(keys: K[], values: V[], owner?: unknown): Leaf<K, V> {
  return new Cell((keys.length << SIZE_SHIFT) | LEAF, keys, owner, values) as Leaf<K, V>;
}

export function black<K, V>(left: Node<K, V>, key: K, right: Node<K, V>): Branch<K, V> {
  return new Cell((left.size + right.size) << SIZE_SHIFT, left, key, right) as Branch<K, V>;
}

export function red<K, V>(left: Node<K, V>, key: K, right: Node<K, V>): Branch<K, V> {
  return new Cell(((left.size + right.size) << SIZE_SHIFT) | RED, left, key, right) as Branch<K, V>;
}

/** `branch` in the same colour with new parts and `growth` more entries. Reads neither child. */
export function copyBranch<K, V>(
  branch: Branch<K, unknown>,
  left: Node<K, V>,
  key: K,
  right: Node<K, V>,
  growth: number,
): Branch<K, V> {
  return new Cell(branch.meta + (growth << SIZE_SHIFT), left, key, right) as Branch<K, V>;
}

/** Changes a node's size in place, which only the draft that made it may do. */
export function resize(node: Node<unknown, unknown>, growth: number): void {
  node.meta += growth << SIZE_SHIFT;
}

export const EMPTY: Leaf<never, never> = /* @__PURE__ */ leaf([], []);

export function isRed<K, V>(node: Node<K, V>): node is Branch<K, V> & { isRed: true } {
  return node.isRed;
}

export function blacken<K, V>(node: Node<K, V>): Node<K, V> {
  return isRed(node) ? black(node.left, node.key, node.right) : node;
}

/** How many black branches lie on each path down. O(log n). */
export function blackHeight(root: Node<unknown, unknown>): number {
  let height = 0;
  for (let node = root; !node.isLeaf; node = node.left) if (!node.isRed) height++;
  return height;
}

export function firstLeaf<K, V>(root: Node<K, V>): Leaf<K, V> {
  let node = root;
  while (!node.isLeaf) node = node.left;
  return node;
}

export function lastLeaf<K, V>(root: Node<K, V>): Leaf<K, V> {
  let node = root;
  while (!node.isLeaf) node = node.right;
  return node;
}

export function firstKey<K>(root: Node<K, unknown>): K {
  return firstLeaf(root).keys[0];
}
