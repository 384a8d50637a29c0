import { natural } from '../../order/direction.js';
import { spot } from '../spot.js';
import { AT_TIE, type Search } from './search.js';

export const seekString: Search<string> = (root, key, compare, ties) => {
  const isDescending = compare !== natural;
  let node = root;
  let start = 0;
  while (!node.isLeaf) {
    if (isDescending ? key > node.key : key < node.key) {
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
    if (isDescending ? key > keys[middle] : key < keys[middle]) high = middle;
    else low = middle + 1;
  }
  const found = ties === AT_TIE && low > 0 && keys[low - 1] === key;
  return spot(node, start, found ? low - 1 : low, found);
};
