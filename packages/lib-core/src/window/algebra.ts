import { checkFunction } from '../support/arguments.js';
import { merge, type Keep } from '../tree/merge.js';
import type { Node } from '../tree/node.js';
import { repack } from '../tree/pack.js';
import { slice } from '../tree/slice.js';
import { operand, type Argument } from './operand.js';
import type { Window } from './window.js';

export const UNION: Keep = { mine: true, ties: true, theirs: true };
export const INTERSECTION: Keep = { mine: false, ties: true, theirs: false };
export const DIFFERENCE: Keep = { mine: true, ties: false, theirs: false };
export const SYMMETRIC_DIFFERENCE: Keep = { mine: true, ties: false, theirs: true };

const takeTheirs = (_: unknown, theirs: unknown): unknown => theirs;

/** The next root of a collection after a set operation. */
export function combined<K, V>(
  window: Window<K, V>,
  other: Argument,
  keep: Keep,
  combine?: (mine: never, theirs: never, key: K) => unknown,
): Node<K, V> {
  if (combine !== undefined) checkFunction(combine, other.caller, 'combine');
  const { root, layout } = window;
  const { entries, compare } = operand<K, V>(window, other, !keep.theirs);
  const fits =
    entries.layout.leafSize === layout.leafSize && entries.layout.keysOnly === layout.keysOnly;
  const resolve = combine ?? (keep === UNION && !layout.keysOnly ? takeTheirs : undefined);
  return merge(root, entries, {
    keep,
    layout,
    compare,
    resolve: resolve as ((mine: V, theirs: V, key: K) => V) | undefined,
    skipShared: !combine,
    adopt: fits ? slice : (stretch) => repack(stretch, false, layout),
  });
}
