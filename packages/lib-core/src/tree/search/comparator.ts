import { natural, signOf } from '../../order/direction.js';
import { checkAnswer, checkKey, hasPlace } from '../../order/keys.js';
import { leadOf, type Lead } from '../../order/lead.js';
import { compareKinds, compareSigned } from '../../order/natural.js';
import type { Comparator } from '../../order/types.js';
import { EMPTY, type Node } from '../node.js';
import { spot, type Spot } from '../spot.js';
import type { Search, Ties } from './search.js';

// The searches that call a function at each step. They need no copies of the loop, since an engine
// inlines `descend` into each, and the step into that. A closure for the step would cost a tenth more.

export const seekByComparator: Search<unknown> = (root, key, compare, ties) =>
  descend(root, ties, byComparator, compare, key);

/** `ask`, with a call of its own that meets only the user's comparators. */
function byComparator<K>(compare: Comparator<K>, key: K, other: K): number {
  return checkAnswer(compare(key, other), key, other);
}

/** For `Order.by` and `Order.chain`. Selects the key's leading field once, and calls no wrapper. */
export const seekByField: Search<unknown> = (root, key, compare, ties) => {
  const lead = leadOf(compare)!;
  return descend(root, ties, byField, lead, key, lead.select(key));
};

function byField<K>({ select, sign, rest }: Lead<K>, key: K, other: K, field: unknown): number {
  const theirs = select(other);
  return sign * (distance(field, theirs) || natural(field, theirs)) || rest(key, other);
}

export const seekArray: Search<unknown[]> = (root, key, compare, ties, caller) =>
  descend(root, ties, byParts, signOf(compare), key, caller);

function byParts(sign: number, key: unknown[], other: unknown[], caller?: string): number {
  return sign * (distance(key[0], other[0]) || compareKinds(key, other, caller));
}

/** A short cut with no branch to mispredict. It is 0 or NaN for all but two numbers that differ. */
function distance(a: unknown, b: unknown): number {
  return typeof a === 'number' && typeof b === 'number' ? a - b : 0;
}

export const seekDate: Search<Date> = (root, key, compare, ties) =>
  descend(root, ties, byTime, signOf(compare), key.getTime());

function byTime(sign: number, time: number, other: Date): number {
  return sign * (time - other.getTime());
}

/** For rare kinds of key, and for any that may have no place. */
export const seekWithChecks: Search<unknown> = (root, key, compare, ties, caller) => {
  if (caller) checkKey(key, compare, caller);
  else if (!hasPlace(key, compare)) return spot(EMPTY, 0, 0, false);
  return descend(root, ties, compareSigned, signOf(compare), key, caller);
};

/** `step` says how `probe` compares with a key of the tree, and is handed `order` and `extra`. */
function descend<K, V, Order, Probe, Extra>(
  root: Node<K, V>,
  ties: Ties,
  step: (order: Order, probe: Probe, other: K, extra: Extra) => number,
  order: Order,
  probe: Probe,
  extra?: Extra,
): Spot<K, V> {
  let node = root;
  let start = 0;
  while (!node.isLeaf) {
    if ((step(order, probe, node.key, extra!) || ties) < 0) {
      node = node.left;
    } else {
      start += node.size - node.right.size;
      node = node.right;
    }
  }
  const { keys } = node;
  let low = 0;
  let high = keys.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    const side = step(order, probe, keys[middle], extra!) || ties;
    if (side === 0) return spot(node, start, middle, true);
    if (side > 0) low = middle + 1;
    else high = middle;
  }
  return spot(node, start, low, false);
}
