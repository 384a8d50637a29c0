import { natural } from '../../order/direction.js';
import { spot } from '../spot.js';
import { AT_TIE, type Search } from './search.js';

export const seekNumber: Search<number> = (root, key, compare, ties) => {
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
  // Each step is arithmetic, because a processor mispredicts half the branches of a binary search,
  // which costs more than numbers take to compare.
  const { keys } = node;
  let index = 0;
  for (let count = keys.length; count > 1;) {
    const half = count >> 1;
    const other = keys[index + half];
    index += half & -(isDescending ? Number(other >= key) : Number(other <= key));
    count -= half;
  }
  const floor = keys[index];
  const found = floor === key && ties === AT_TIE;
  return spot(
    node,
    start,
    found || (isDescending ? floor < key : floor > key) ? index : index + 1,
    found,
  );
};
