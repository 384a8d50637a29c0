import { natural } from '../../order/direction.js';
import { compareArrays, isByKind } from '../../order/natural.js';
import { spot } from '../spot.js';
import { seekWithChecks } from './comparator.js';
import type { Search } from './search.js';

export const seekArray: Search<unknown[]> = (root, key, compare, ties, caller) => {
  const sign = compare === natural ? 1 : -1;
  let node = root;
  let start = 0;
  while (!node.isLeaf) {
    const order = (sign * compareArrays(key, node.key)) | 0;
    if (isByKind(order)) return seekWithChecks(root, key, compare, ties, caller);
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
    const order = (sign * compareArrays(key, keys[middle])) | 0 || ties;
    if (isByKind(order)) return seekWithChecks(root, key, compare, ties, caller);
    if (order === 0) return spot(node, start, middle, true);
    if (order > 0) low = middle + 1;
    else high = middle;
  }
  return spot(node, start, low, false);
};
