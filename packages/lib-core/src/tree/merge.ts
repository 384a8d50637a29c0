import type { Comparator } from '../order/types.js';
import { align, zip, type Pairing } from './align.js';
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
  const { keep, layout, compare, resolve } = how;
  const packer = new Packer<K, V>(layout);
  let hasTieChanged = false;
  const push = (key: K, value: V | W): void => packer.push(key, value as V);
  const pairing: Pairing<K, V, W> = {
    mine: keep.mine ? push : undefined,
    theirs: keep.theirs ? push : undefined,
    tie(key, value, _, theirValue) {
      const resolved = resolve ? resolve(value, theirValue, key) : value;
      if (keep.ties) packer.push(key, resolved);
      hasTieChanged ||= !keep.ties || !Object.is(resolved, value);
    },
  };
  const merged = align<K, V, W, Node<K, V> | typeof UNCHANGED>(span(root), theirs, compare, {
    mine: () => (keep.mine ? UNCHANGED : EMPTY),
    theirs: (entries) => (keep.theirs ? how.adopt(entries) : UNCHANGED),
    shared: how.skipShared ? () => (keep.ties ? UNCHANGED : EMPTY) : undefined,
    overlap(a, b) {
      packer.clear();
      hasTieChanged = false;
      zip(a, b, compare, pairing);
      return hasTieChanged || packer.size !== a.hi - a.lo ? packer.finish() : UNCHANGED;
    },
    both(left, mergeRight, before, after) {
      const right = mergeRight();
      if (left === UNCHANGED && right === UNCHANGED) return UNCHANGED;
      return join(left ?? slice(before), right ?? slice(after), layout.leafSize);
    },
  });
  return merged ?? root;
}
