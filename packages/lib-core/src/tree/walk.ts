import type { Comparator } from '../order/types.js';
import { align, forkAlike, zip, type Alignment, type Pairing, type Run } from './align.js';
import { findEntry } from './cursor.js';
import type { Branch, Node } from './node.js';
import { span, type Span } from './span.js';

/**
 * Gives `pairing` the entries of two trees in order, and says whether it stopped the walk. What it
 * has no method for is skipped wholesale. If `skipShared`, so are shared subtrees, and so may be any
 * entry that is identical in both trees.
 */
export function walk<K, V, W>(
  mine: Span<K, V>,
  theirs: Span<K, W>,
  compare: Comparator<K>,
  pairing: Pairing<K, V, W>,
  skipShared: boolean,
): boolean {
  const alignment: Alignment<K, V, W, boolean> = {
    mine: (entries) => walkAlone(entries, pairing.mine),
    theirs: (entries) => walkAlone(entries, pairing.theirs),
    shared: skipShared ? () => false : undefined,
    overlap: (a, b) => zip(a, b, compare, pairing, skipShared),
    both: (stopped, right) => stopped || right(),
  };

  /** Most writes leave a tree's shape as it was, and trees of one shape need no aligning. */
  function inStep(a: Node<K, V>, b: Node<K, W>): boolean {
    if (a === (b as unknown)) return false;
    if (a.isLeaf && b.isLeaf) return zip(span(a) as Run<K, V>, span(b), compare, pairing, true);
    if (!forkAlike(a, b)) return align(span(a), span(b), compare, alignment);
    const { left, right } = a as Branch<K, V>;
    return inStep(left, (b as Branch<K, W>).left) || inStep(right, (b as Branch<K, W>).right);
  }

  return skipShared && isWhole(mine) && isWhole(theirs)
    ? inStep(mine.root, theirs.root)
    : align(mine, theirs, compare, alignment);
}

function isWhole({ root, lo, hi }: Span<unknown, unknown>): boolean {
  return hi - lo === root.size;
}

function walkAlone<K, V>(
  entries: Span<K, V>,
  visit?: (key: K, value: V) => boolean | void,
): boolean {
  return !!visit && !!findEntry(entries, false, (value, key) => visit(key, value));
}
