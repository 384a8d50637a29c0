import { natural } from '../../order/direction.js';
import { leadOf } from '../../order/lead.js';
import { spot } from '../spot.js';
import type { Search } from './search.js';

/** For `Order.by` and `Order.chain`. Selects the key's leading field once, and calls no wrapper. */
export const seekByField: Search<unknown> = (root, key, compare, ties) => {
  const { select, sign, rest } = leadOf(compare)!;
  const field = select(key);
  let node = root;
  let start = 0;
  while (!node.isLeaf) {
    const order = (sign * natural(field, select(node.key))) | 0 || rest(key, node.key);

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
    const order =
      (sign * natural(field, select(keys[middle]))) | 0 || rest(key, keys[middle]) || ties;

    if (order === 0) return spot(node, start, middle, true);
    if (order > 0) low = middle + 1;
    else high = middle;
  }
  return spot(node, start, low, false);
};
