import type { Comparator } from '../../order/types.js';
import type { Node } from '../node.js';
import type { Spot } from '../spot.js';

/** What a search does about keys that tie with the one it seeks. Each is the sign that a tie gets. */
export type Ties = typeof BEFORE_TIES | typeof AT_TIE | typeof PAST_TIES;

/** Ends in the gap before them all. Only the searches that call a comparator can do this. */
export const BEFORE_TIES = -1;
/** Finds the entry, or else the gap where it belongs. Of repeats, it finds any one. */
export const AT_TIE = 0;
/** Ends in the gap past them all. */
export const PAST_TIES = 1;

/**
 * A search for one kind of key: gives its entry, or the gap that `ties` asks for. If the key has no
 * place, it throws in the name of `caller`; with no `caller`, it gives some gap.
 *
 * The searches are near-copies on purpose. An engine specialises each operator and call to what it
 * has met there, so one routine for all would be slow in any program with two kinds of key.
 */
export type Search<K> = <V>(
  root: Node<K, V>,
  key: K,
  compare: Comparator<K>,
  ties: Ties,
  caller: string | undefined,
) => Spot<K, V>;
