import { natural, signOf } from '../../order/direction.js';
import { ask, checkKey, hasPlace } from '../../order/keys.js';
import { leadOf } from '../../order/lead.js';
import { compareKinds } from '../../order/natural.js';
import { EMPTY, type Node } from '../node.js';
import { spot, type Spot } from '../spot.js';
import type { Search, Ties } from './search.js';

// The searches that call a function for each step. They need no copies of the loop, since an engine
// inlines `descend` into each, and the step into that.

export const seekByComparator: Search<unknown> = (root, key, compare, ties) =>
  descend(root, ties, (other) => ask(compare, key, other));

/** For `Order.by` and `Order.chain`. Selects the key's leading field once, and calls no wrapper. */
export const seekByField: Search<unknown> = (root, key, compare, ties) => {
  const { select, sign, rest } = leadOf(compare)!;
  const field = select(key);
  return descend(
    root,
    ties,
    (other) => (sign * natural(field, select(other))) | 0 || rest(key, other),
  );
};

export const seekDate: Search<Date> = (root, key, compare, ties) => {
  const sign = signOf(compare);
  const time = key.getTime();
  return descend(root, ties, (other) => sign * (time - other.getTime()));
};

/** For arrays, for rare kinds of key, and for any that may have no place. */
export const seekWithChecks: Search<unknown> = (root, key, compare, ties, caller) => {
  if (caller) checkKey(key, compare, caller);
  else if (!hasPlace(key, compare)) return spot(EMPTY, 0, 0, false);
  const sign = signOf(compare);
  return descend(root, ties, (other) => (sign * compareKinds(key, other, caller)) | 0);
};

/** `sideOf` says how the key that is sought compares with another. */
function descend<K, V>(root: Node<K, V>, ties: Ties, sideOf: (other: K) => number): Spot<K, V> {
  let node = root;
  let start = 0;
  while (!node.isLeaf) {
    if ((sideOf(node.key) || ties) < 0) {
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
    const order = sideOf(keys[middle]) || ties;
    if (order === 0) return spot(node, start, middle, true);
    if (order > 0) low = middle + 1;
    else high = middle;
  }
  return spot(node, start, low, false);
}
