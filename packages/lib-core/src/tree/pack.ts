import { compareWithLast } from '../order/keys.js';
import { forEach } from './cursor.js';
import type { Layout } from './layout.js';
import { leafOf } from './leaves.js';
import { blackened, link, measured, type Measured } from './link.js';
import { EMPTY, type Leaf, type Node } from './node.js';
import type { Span } from './span.js';

/** Builds a tree of full leaves from entries given in order, in amortised O(1) each. */
export class Packer<K, V> {
  readonly #layout: Layout<K>;
  /** The next leaf's entries are the first `count` of these. They always include the latest. */
  readonly #keys: K[] = [];
  readonly #values: V[] | undefined;
  #count = 0;
  #leaves: Leaf<K, V>[] = [];

  constructor(layout: Layout<K>) {
    this.#layout = layout;
    this.#values = layout.keysOnly ? undefined : [];
  }

  get size(): number {
    return this.#leaves.length * this.#layout.leafSize + this.#count;
  }

  /**
   * `push`, but checks the key, and gives one that ties with the last the place of that one. Says
   * how it compares with the last.
   */
  add(key: K, value: V, caller: string): number {
    const { compare, repeats } = this.#layout;
    const last = this.#count > 0 ? this.#keys[this.#count - 1] : undefined;
    const order = compareWithLast(key, last, compare, caller);
    if (order !== 0 || repeats) this.push(key, value);
    else this.replaceLastValue(value);
    return order;
  }

  push(key: K, value: V): void {
    if (this.#count === this.#layout.leafSize) this.#cutLeaf();
    this.#keys[this.#count++] = key;
    this.replaceLastValue(value);
  }

  replaceLastValue(value: V): void {
    if (this.#values) this.#values[this.#count - 1] = value;
  }

  /** Gives the tree, and starts afresh. */
  finish(): Node<K, V> {
    if (this.#count === 0) return EMPTY;
    const leaves = this.#leaves;
    this.#cutLeaf();
    this.clear();
    return hang(leaves, 0, leaves.length).node;
  }

  clear(): void {
    this.#count = 0;
    this.#leaves = [];
  }

  #cutLeaf(): void {
    this.#leaves.push(leafOf(this.#keys, this.#values, 0, this.#count));
    this.#count = 0;
  }
}

/** Links the most leaves that make a perfect tree with the tree of the rest. */
function hang<K, V>(leaves: Leaf<K, V>[], lo: number, hi: number): Measured<K, V> {
  if (hi - lo === 1) return measured(leaves[lo], 0);
  const middle = lo + (1 << (31 - Math.clz32(hi - lo - 1)));
  return link(
    blackened(hang(leaves, lo, middle)),
    leaves[middle].keys[0],
    hang(leaves, middle, hi),
  );
}

/** The entries of a span, perhaps backwards, in a new tree with the leaves that `layout` asks for. */
export function repack<K, V>(span: Span<K, V>, reversed: boolean, layout: Layout<K>): Node<K, V> {
  const packer = new Packer<K, V>(layout);
  forEach(span, reversed, (value, key) => packer.push(key, value));
  return packer.finish();
}
