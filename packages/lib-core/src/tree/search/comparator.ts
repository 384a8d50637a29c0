import { ask, checkKey, hasPlace, strict, tolerant } from '../../order/keys.js';
import type { Comparator } from '../../order/types.js';
import { EMPTY, type Node } from '../node.js';
import { spot, type Spot } from '../spot.js';
import type { Search, Ties } from './search.js';

export const seekByComparator: Search<unknown> = (root, key, compare, ties) => {
  let node = root;
  let start = 0;
  while (!node.isLeaf) {
    const order = ask(compare, key, node.key);

    if ((order || ties) < 0) {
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
    const order = ask(compare, key, keys[middle]) || ties;

    if (order === 0) return spot(node, start, middle, true);
    if (order > 0) low = middle + 1;
    else high = middle;
  }
  return spot(node, start, low, false);
};

/** For a rare kind of key, and for one that may have no place. */
export function seekWithChecks<K, V>(
  root: Node<K, V>,
  key: K,
  compare: Comparator<K>,
  ties: Ties,
  caller: string | undefined,
): Spot<K, V> {
  if (caller) checkKey(key, compare, caller);
  else if (!hasPlace(key, compare)) return spot(EMPTY, 0, 0, false);
  const checked = caller ? strict(compare, caller) : tolerant(compare);
  return seekByComparator(root, key, checked as Comparator<unknown>, ties, caller) as Spot<K, V>;
}
