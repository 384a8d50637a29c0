import type { Comparator } from '../order/types.js';
import { align, zip, type Pairing, type Run } from './align.js';
import { join } from './join.js';
import type { Layout } from './layout.js';
import { EMPTY, type Node } from './node.js';
import { Packer } from './pack.js';
import { slice } from './slice.js';
import { span, type Span } from './span.js';

/** Which keys a set operation keeps: those only in mine, those in both, those only in theirs. */
export interface Keep {
  readonly mine: boolean;
  readonly ties: boolean;
  readonly theirs: boolean;
}

export interface Merge<K, V, W> {
  readonly keep: Keep;
  readonly layout: Layout<K>;
  readonly compare: Comparator<K>;
  /** The value for a key in both. Mine stays if this is absent. */
  readonly resolve: ((mine: V, theirs: W, key: K) => V) | undefined;
  /** Whether an entry that meets itself is sure to keep its value. */
  readonly skipShared: boolean;
  /** Makes a tree that fits `layout` from a stretch of their entries. */
  readonly adopt: (entries: Span<K, W>) => Node<K, V>;
}

/** The result for a stretch in which mine stays as it is, so that nothing need be built yet. */
const UNCHANGED = undefined;

/** Union, intersection or either difference. Gives `root` itself if nothing changes. */
export function merge<K, V, W>(
  root: Node<K, V>,
  theirs: Span<K, W>,
  how: Merge<K, V, W>,
): Node<K, V> {
  const { keep, layout } = how;
  const merger = new RunMerger(how);
  const merged = align<K, V, W, Node<K, V> | typeof UNCHANGED>(span(root), theirs, how.compare, {
    mine: () => (keep.mine ? UNCHANGED : EMPTY),
    theirs: (entries) => (keep.theirs ? how.adopt(entries) : UNCHANGED),
    shared: how.skipShared ? () => (keep.ties ? UNCHANGED : EMPTY) : undefined,
    overlap: (a, b) => merger.merge(a, b),
    both(left, mergeRight, before, after) {
      const right = mergeRight();
      if (left === UNCHANGED && right === UNCHANGED) return UNCHANGED;
      return join(left ?? slice(before), right ?? slice(after), layout.leafSize);
    },
  });
  return merged ?? root;
}

/** Merges one run after another, in the same two columns. */
class RunMerger<K, V, W> implements Pairing<K, V, W> {
  readonly #how: Merge<K, V, W>;
  readonly #packer: Packer<K, V>;
  #hasTieChanged = false;

  constructor(how: Merge<K, V, W>) {
    this.#how = how;
    this.#packer = new Packer(how.layout);
  }

  merge(mine: Run<K, V>, theirs: Span<K, W>): Node<K, V> | typeof UNCHANGED {
    const packer = this.#packer;
    packer.clear();
    this.#hasTieChanged = false;
    zip(mine, theirs, this.#how.compare, this);
    return this.#hasTieChanged || packer.size !== mine.hi - mine.lo
      ? packer.finish(true)
      : UNCHANGED;
  }

  mine(key: K, value: V): void {
    if (this.#how.keep.mine) this.#packer.push(key, value);
  }

  theirs(key: K, value: V | W): void {
    if (this.#how.keep.theirs) this.#packer.push(key, value as V);
  }

  tie(key: K, value: V, _: K, theirValue: W): void {
    const { keep, resolve } = this.#how;
    const resolved = resolve ? resolve(value, theirValue, key) : value;
    if (keep.ties) this.#packer.push(key, resolved);
    this.#hasTieChanged ||= !keep.ties || !Object.is(resolved, value);
  }
}
