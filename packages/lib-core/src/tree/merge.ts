import type { Comparator } from '../order/types.js';
import { align, zip, type Run } from './align.js';
import { join } from './join.js';
import type { Layout } from './layout.js';
import { asValues, sliceLeaf } from './leaves.js';
import { concat } from './link.js';
import { EMPTY, leaf, type Leaf, type Node } from './node.js';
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
  const merged = align<K, V, W, Node<K, V> | typeof UNCHANGED>(span(root), theirs, how.compare, {
    mine: () => (keep.mine ? UNCHANGED : EMPTY),
    theirs: (entries) => (keep.theirs ? how.adopt(entries) : UNCHANGED),
    shared: how.skipShared ? () => (keep.ties ? UNCHANGED : EMPTY) : undefined,
    overlap: (a, b) => mergeRun(a, b, how),
    both(left, mergeRight, before, after) {
      const right = mergeRight();
      if (left === UNCHANGED && right === UNCHANGED) return UNCHANGED;
      return join(left ?? slice(before), right ?? slice(after), layout.leafSize);
    },
  });
  return merged ?? root;
}

function mergeRun<K, V, W>(
  mine: Run<K, V>,
  theirs: Span<K, W>,
  how: Merge<K, V, W>,
): Node<K, V> | typeof UNCHANGED {
  const { keep, layout, resolve } = how;
  const keys: K[] = [];
  const values: V[] = layout.keysOnly ? asValues(keys) : [];
  let hasTieChanged = false;
  function push(key: K, value: V): void {
    keys.push(key);
    if (!layout.keysOnly) values.push(value);
  }
  zip<K, V, W>(mine, theirs, how.compare, {
    mine: keep.mine ? push : undefined,
    theirs: keep.theirs ? (push as (key: K, value: V | W) => void) : undefined,
    tie(key, value, _, theirValue) {
      const resolved = resolve ? resolve(value, theirValue, key) : value;
      if (keep.ties) push(key, resolved);
      hasTieChanged ||= !keep.ties || !Object.is(resolved, value);
    },
  });
  if (!hasTieChanged && keys.length === mine.hi - mine.lo) return UNCHANGED;
  return keys.length === 0 ? EMPTY : divide(leaf(keys, values), 0, keys.length, layout.leafSize);
}

/** Part of an overfull leaf as a tree of leaves that are about equally full, so none is thin. */
function divide<K, V>(all: Leaf<K, V>, lo: number, hi: number, leafSize: number): Node<K, V> {
  const leaves = Math.ceil((hi - lo) / leafSize);
  if (leaves === 1) return sliceLeaf(all, lo, hi);
  const middle = lo + Math.round(((hi - lo) * (leaves >> 1)) / leaves);
  return concat(divide(all, lo, middle, leafSize), divide(all, middle, hi, leafSize));
}
