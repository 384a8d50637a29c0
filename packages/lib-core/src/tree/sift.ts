import { join } from './join.js';
import { asValues, storesValues } from './leaves.js';
import { EMPTY, leaf, type Leaf, type Node } from './node.js';

/** The entries that pass `test`, which sees each once, in order. Shares every subtree that passes whole. */
export function sift<K, V>(
  node: Node<K, V>,
  test: (value: V, key: K) => unknown,
  leafSize: number,
): Node<K, V> {
  if (node.isLeaf) return siftLeaf(node, test);
  const left = sift(node.left, test, leafSize);
  const right = sift(node.right, test, leafSize);
  return left.size + right.size === node.size ? node : join(left, right, leafSize);
}

function siftLeaf<K, V>(source: Leaf<K, V>, test: (value: V, key: K) => unknown): Node<K, V> {
  const passed: number[] = [];
  source.keys.forEach((key, i) => test(source.values[i], key) && passed.push(i));
  if (passed.length === source.size) return source;
  if (passed.length === 0) return EMPTY;
  const keys = passed.map((i) => source.keys[i]);
  return leaf(keys, storesValues(source) ? passed.map((i) => source.values[i]) : asValues(keys));
}
