import { copyBranch, leaf, type Node } from './node.js';

/** The same tree with each value converted, in order. Shares all keys, and all that is unchanged. */
export function mapValues<K, V, W>(node: Node<K, V>, convert: (value: V, key: K) => W): Node<K, W> {
  const unchanged = node as Node<K, unknown> as Node<K, W>;
  if (node.isLeaf) {
    const { keys, values } = node;
    const converted = values.map((value, i) => convert(value, keys[i]));
    return converted.every((value, i) => Object.is(value, values[i]))
      ? unchanged
      : leaf(keys, converted);
  }
  const left: Node<K, unknown> = mapValues(node.left, convert);
  const right: Node<K, unknown> = mapValues(node.right, convert);
  if (left === node.left && right === node.right) return unchanged;
  return copyBranch(node, left, node.key, right, 0) as Node<K, W>;
}
