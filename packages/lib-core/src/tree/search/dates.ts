import { natural } from '../../order/direction.js';
import { spot } from '../spot.js';
import { AT_TIE, type Search } from './search.js';

/** `seekNumber`, on times. */
export const seekDate: Search<Date> = (root, date, compare, ties) => {
  const isDescending = compare !== natural;
  const key = date.getTime();
  let node = root;
  let start = 0;
  while (!node.isLeaf) {
    if (isDescending ? key > node.key.getTime() : key < node.key.getTime()) {
      node = node.left;
    } else {
      start += node.size - node.right.size;
      node = node.right;
    }
  }
  const { keys } = node;
  let index = 0;
  for (let count = keys.length; count > 1;) {
    const half = count >> 1;
    const other = keys[index + half].getTime();
    index += half & -(isDescending ? Number(other >= key) : Number(other <= key));
    count -= half;
  }
  const floor = keys[index].getTime();
  const found = floor === key && ties === AT_TIE;
  return spot(
    node,
    start,
    found || (isDescending ? floor < key : floor > key) ? index : index + 1,
    found,
  );
};
