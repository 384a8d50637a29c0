import { natural } from '../order/direction.js';
import { ask, checkKey, hasPlace, strict, tolerant } from '../order/keys.js';
import type { Comparator } from '../order/types.js';
import type { Node } from './node.js';
import { span } from './span.js';
import { gapAfter, spot, type Spot } from './spot.js';

/** The entry with `key`, or the gap where it belongs. Throws if it has no place. */
export function seek<K, V>(
  root: Node<K, V>,
  key: K,
  compare: Comparator<K>,
  caller: string,
): Spot<K, V> {
  const quick = compare === natural && seekPrimitive(root, key);
  if (quick) return quick;
  checkKey(key, compare, caller);
  return seekWith(root, key, strict(compare, caller));
}

/** The entry with `key`, which may be any value at all. */
export function lookUp<K, V>(
  root: Node<K, V>,
  key: unknown,
  compare: Comparator<K>,
): Spot<K, V> | undefined {
  const place =
    (compare === natural && seekPrimitive(root, key)) ||
    (hasPlace(key, compare) && seekWith(root, key, tolerant(compare)));
  return place && place.found ? place : undefined;
}

/** In a tree with repeats, the gap before all the keys that tie with `key`, or past them. */
export function seekAmongTies<K, V>(
  root: Node<K, V>,
  key: K,
  compare: Comparator<K>,
  pastTies: boolean,
): Spot<K, V> {
  return gapAfter(span(root), (other) => {
    const order = ask(compare, key, other);
    return pastTies ? order >= 0 : order > 0;
  });
}

/** Searches with bare operators, if `key` is a number among numbers or a string among strings. */
function seekPrimitive<K, V>(root: Node<K, V>, key: unknown): Spot<K, V> | undefined {
  if (root.size === 0) return undefined;
  const sample = root.isLeaf ? root.keys[0] : root.key;
  if (typeof key === 'number' && typeof sample === 'number' && key === key) {
    return seekNumber(root as Node<number, V>, key) as Spot<K, V>;
  }
  if (typeof key === 'string' && typeof sample === 'string') {
    return seekString(root as Node<string, V>, key) as Spot<K, V>;
  }
  return undefined;
}

// The three searches below are kept apart on purpose. An engine specialises each operator to the
// types it has met, so one routine for all would be slow in any program with two kinds of key.

function seekNumber<V>(root: Node<number, V>, key: number): Spot<number, V> {
  let node = root;
  let start = 0;
  while (!node.isLeaf) {
    if (key < node.key) {
      node = node.left;
    } else {
      start += node.size - node.right.size;
      node = node.right;
    }
  }
  const index = floorIndex(node.keys, key);
  const floor = node.keys[index];
  return spot(node, start, index + Number(floor < key), floor === key);
}

/**
 * The index of the last number that is not above `key`, or 0. Each step is arithmetic, because a
 * processor mispredicts half the branches of a binary search, which costs more than numbers take
 * to compare.
 */
function floorIndex(keys: readonly number[], key: number): number {
  let index = 0;
  for (let count = keys.length; count > 1;) {
    const half = count >> 1;
    index += half & -Number(keys[index + half] <= key);
    count -= half;
  }
  return index;
}

function seekString<V>(root: Node<string, V>, key: string): Spot<string, V> {
  let node = root;
  let start = 0;
  while (!node.isLeaf) {
    if (key < node.key) {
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
    if (keys[middle] < key) low = middle + 1;
    else high = middle;
  }
  return spot(node, start, low, low < keys.length && keys[low] === key);
}

function seekWith<K, V>(root: Node<K, V>, key: K, compare: Comparator<K>): Spot<K, V> {
  let node = root;
  let start = 0;
  while (!node.isLeaf) {
    if (ask(compare, key, node.key) < 0) {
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
    const order = ask(compare, key, keys[middle]);
    if (order === 0) return spot(node, start, middle, true);
    if (order > 0) low = middle + 1;
    else high = middle;
  }
  return spot(node, start, low, false);
}
