import { ask, isSurelySame } from '../order/keys.js';
import type { Comparator } from '../order/types.js';
import { Cursor } from './cursor.js';
import type { Leaf, Node } from './node.js';
import { narrow, span, type Span } from './span.js';
import { gapAfter, keyOf, positionOf, spotAt } from './spot.js';

/** A span that lies within one leaf. */
export interface Run<K, V> extends Span<K, V> {
  readonly root: Leaf<K, V>;
}

/** What to make of each stretch of keys when two trees are laid side by side. */
export interface Alignment<K, V, W, R> {
  /** Mine has these entries where theirs has none. */
  mine(entries: Span<K, V>): R;
  theirs(entries: Span<K, W>): R;
  /** The result for entries of a subtree that both trees share. Absent if they must be visited. */
  readonly shared: (() => R) | undefined;
  /** Both have entries here, and few enough to walk in step with `zip`. */
  overlap(mine: Run<K, V>, theirs: Span<K, W>): R;
  /** Puts together two adjacent stretches, in which mine has `before` and `after`. */
  both(left: R, right: () => R, before: Span<K, V>, after: Span<K, V>): R;
}

/** Up to this many keys on one side for each on the other, walking is cheaper than searching. */
const WALK_RATIO = 4;

function outnumbers(many: Span<unknown, unknown>, few: Span<unknown, unknown>): boolean {
  return many.hi - many.lo > WALK_RATIO * (few.hi - few.lo);
}

/**
 * Lays two trees side by side, for set algebra, `diff` and the subset tests. O(m log(n/m + 1))
 * comparisons, and two at most if one tree ends before the other begins.
 */
export function align<K, V, W, R>(
  mine: Span<K, V>,
  theirs: Span<K, W>,
  compare: Comparator<K>,
  alignment: Alignment<K, V, W, R>,
): R {
  if (mine.lo < mine.hi && theirs.lo < theirs.hi && !forkAlike(mine.root, theirs.root)) {
    const keyAt = ({ root }: Span<K, unknown>, position: number): K =>
      keyOf(spotAt(root, position));
    const none = span(mine.root, 0, 0);
    if (ask(compare, keyAt(theirs, theirs.lo), keyAt(mine, mine.hi - 1)) > 0) {
      return alignment.both(alignment.mine(mine), () => alignment.theirs(theirs), mine, none);
    }
    if (ask(compare, keyAt(theirs, theirs.hi - 1), keyAt(mine, mine.lo)) < 0) {
      return alignment.both(alignment.theirs(theirs), () => alignment.mine(mine), none, mine);
    }
  }
  return bisect(mine, theirs, compare, alignment);
}

/**
 * Splits both sides at a separator until a side is empty, the sides are the same subtree, or they
 * are down to leaves. The splits are by position and build nothing, so shared subtrees stay
 * recognisable.
 */
function bisect<K, V, W, R>(
  mine: Span<K, V>,
  theirs: Span<K, W>,
  compare: Comparator<K>,
  alignment: Alignment<K, V, W, R>,
): R {
  if (mine.lo === mine.hi) return alignment.theirs(theirs);
  if (theirs.lo === theirs.hi) return alignment.mine(mine);
  const a = narrow(mine);
  const b = narrow(theirs);
  if (alignment.shared && isSame(a, b)) return alignment.shared();

  // Splitting at my separators first keeps my unchanged subtrees whole.
  const pivot = a.root.isLeaf && outnumbers(b, a) ? b.root : a.root;
  if (pivot.isLeaf) return alignment.overlap(a as Run<K, V>, b);

  const aMiddle = splitPoint(a, pivot.key, compare);
  const bMiddle = splitPoint(b, pivot.key, compare);
  const before = span(a.root, a.lo, aMiddle);
  const after = span(a.root, aMiddle, a.hi);
  return alignment.both(
    bisect(before, span(b.root, b.lo, bMiddle), compare, alignment),
    () => bisect(after, span(b.root, bMiddle, b.hi), compare, alignment),
    before,
    after,
  );
}

/** Whether both are branches with the same separator, as those of related versions mostly are. */
export function forkAlike<K>(a: Node<K, unknown>, b: Node<K, unknown>): boolean {
  return !a.isLeaf && !b.isLeaf && isSurelySame(a.key, b.key);
}

function isSame(a: Span<unknown, unknown>, b: Span<unknown, unknown>): boolean {
  return a.root === b.root && a.lo === b.lo && a.hi === b.hi;
}

/** The position of the first key of a narrowed span that is not before `key`. Free at a separator. */
function splitPoint<K>(entries: Span<K, unknown>, key: K, compare: Comparator<K>): number {
  const { root } = entries;
  if (!root.isLeaf && isSurelySame(root.key, key)) return root.left.size;
  return positionOf(gapAfter(entries, (other) => ask(compare, other, key) < 0));
}

/** Takes the entries of two trees in their common order. A method returns true to stop the walk. */
export interface Pairing<K, V, W> {
  mine?(key: K, value: V): boolean | void;
  theirs?(key: K, value: W): boolean | void;
  tie?(key: K, value: V, theirKey: K, theirValue: W): boolean | void;
}

/**
 * Walks both sides in step, and says whether `pairing` stopped it. A side that outnumbers the other
 * must lie within one leaf, which is searched to spare a comparison for each of its keys. If
 * `skipsIdentical`, `pairing` may not hear of an entry that is the very same on both sides.
 */
export function zip<K, V, W>(
  mine: Run<K, V>,
  theirs: Span<K, W>,
  compare: Comparator<K>,
  pairing: Pairing<K, V, W>,
  skipsIdentical = false,
): boolean {
  const { keys, values } = mine.root;
  const { hi } = mine;
  const searchesMine = outnumbers(mine, theirs);
  const searchesTheirs = outnumbers(theirs, mine);
  let i = mine.lo;
  for (const cursor = new Cursor(theirs, false); cursor.nextLeaf();) {
    const { keys: theirKeys, values: theirValues, stop } = cursor;
    for (let j = cursor.index; j < stop;) {
      if (skipsIdentical) {
        while (
          i < hi &&
          j < stop &&
          isSurelySame(keys[i], theirKeys[j]) &&
          isSurelySame(values[i], theirValues[j])
        ) {
          i++;
          j++;
        }
        if (j === stop) break;
      }
      if (searchesMine) {
        const end = splitPoint(span(mine.root, i, hi), theirKeys[j], compare);
        for (; i < end; i++) if (pairing.mine?.(keys[i], values[i])) return true;
      } else if (searchesTheirs && i < hi) {
        // Their root is a leaf, so `j` is a position. Their last key is left for the step below.
        const end = splitPoint(span(theirs.root, j, stop - 1), keys[i], compare);
        for (; j < end; j++) if (pairing.theirs?.(theirKeys[j], theirValues[j])) return true;
      }
      const key = theirKeys[j];
      const order = i === hi ? -1 : isSurelySame(keys[i], key) ? 0 : ask(compare, key, keys[i]);
      let stopped;
      if (order < 0) stopped = pairing.theirs?.(key, theirValues[j]);
      else if (order > 0) stopped = pairing.mine?.(keys[i], values[i]);
      else stopped = pairing.tie?.(keys[i], values[i], key, theirValues[j]);
      if (stopped) return true;
      if (order >= 0) i++;
      if (order <= 0) j++;
    }
  }
  for (; i < hi; i++) if (pairing.mine?.(keys[i], values[i])) return true;
  return false;
}
