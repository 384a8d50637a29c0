import { forEach } from './cursor.js';
import type { Layout } from './layout.js';
import { asValues } from './leaves.js';
import { link, measured, type Measured } from './link.js';
import { black, EMPTY, leaf, type Node } from './node.js';
import type { Span } from './span.js';

interface Perfect<K, V> extends Measured<K, V> {
  readonly firstKey: K;
}

/** Builds a tree of full leaves from entries given in order, in amortised O(1) each. */
export class Packer<K, V> {
  size = 0;
  readonly #leafSize: number;
  /** The next leaf's entries are the first `count` of these. They always include the latest. */
  readonly #keys: K[] = [];
  readonly #values: V[] | undefined;
  #count = 0;
  /** All-black trees of falling height. Two of one height merge, like a carry in binary counting. */
  readonly #trees: Perfect<K, V>[] = [];

  constructor({ leafSize, keysOnly }: Layout<K>) {
    this.#leafSize = leafSize;
    this.#values = keysOnly ? undefined : [];
  }

  push(key: K, value: V): void {
    if (this.#count === this.#leafSize) this.#carry();
    this.#keys[this.#count] = key;
    if (this.#values) this.#values[this.#count] = value;
    this.#count++;
    this.size++;
  }

  replaceLastValue(value: V): void {
    if (this.#values) this.#values[this.#count - 1] = value;
  }

  /** The tree, after which the packer is spent. O(log n). */
  finish(): Node<K, V> {
    if (this.size === 0) return EMPTY;
    let key = this.#keys[0];
    let tree = measured(this.#takeLeaf(), 0);
    for (const before of this.#trees.reverse()) {
      tree = link(before, key, tree);
      key = before.firstKey;
    }
    return tree.node;
  }

  #carry(): void {
    const trees = this.#trees;
    let firstKey = this.#keys[0];
    let node = this.#takeLeaf();
    let height = 0;
    for (; trees.at(-1)?.height === height; height++) {
      const before = trees.pop()!;
      node = black(before.node, firstKey, node);
      firstKey = before.firstKey;
    }
    trees.push({ node, height, firstKey });
  }

  #takeLeaf(): Node<K, V> {
    const keys = this.#keys.slice(0, this.#count);
    const values = this.#values?.slice(0, this.#count) ?? asValues<V>(keys);
    this.#count = 0;
    return leaf(keys, values);
  }
}

/** The entries of a span, perhaps backwards, in a new tree with the leaves that `layout` asks for. */
export function repack<K, V>(span: Span<K, V>, reversed: boolean, layout: Layout<K>): Node<K, V> {
  const packer = new Packer<K, V>(layout);
  forEach(span, reversed, (value, key) => packer.push(key, value));
  return packer.finish();
}
