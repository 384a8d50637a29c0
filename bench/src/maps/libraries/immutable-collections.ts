import * as trees from '@seedtactics/immutable-collections/tree';
import type { Key, KeyKind } from '../keys.js';
import { diffByWalking, type Library, type Pair } from '../library.js';

type Tree = trees.TreeNode<Key, number> | null;

const pairs = (tree: Tree): Iterable<Pair> => trees.iterateAsc((k, v): Pair => [k, v], tree);

/** Its functions are faster than its classes. Floor and range read its public nodes, as `split` is slower. */
export default function immutableCollections({ compare }: KeyKind): Library<Tree> {
  const config = { compare };
  const set: Library<Tree>['insert'] = (tree, key, value) =>
    trees.alter(config, key, () => value, tree);

  function sumRange(node: Tree, low: Key, high: Key): number {
    if (node === null) return 0;
    if (compare(node.key, low) < 0) return sumRange(node.right, low, high);
    if (compare(node.key, high) >= 0) return sumRange(node.left, low, high);
    return (sumRange(node.left, low, high) + node.val + sumRange(node.right, low, high)) | 0;
  }

  return {
    fromSorted: (pairs) => trees.from(config, pairs),
    from: (pairs) => trees.from(config, pairs),
    insert: set,
    update: set,
    delete: (tree, key) => trees.alter<Key, number>(config, key, () => undefined, tree),
    get: (tree, key) => trees.lookup(config, key, tree),
    floorKey(node, key) {
      let floor: Key | undefined;
      while (node !== null) {
        if (compare(key, node.key) < 0) node = node.left;
        else ({ key: floor, right: node } = node);
      }
      return floor;
    },
    sumRange,
    sumByCallback: (tree) => trees.foldl((sum, _, value) => (sum + value) | 0, 0, tree),
    sumByIterator(tree) {
      let sum = 0;
      for (const value of trees.iterateAsc((_, value) => value, tree)) sum = (sum + value) | 0;
      return sum;
    },
    union: (a, b) => trees.union(config, (_mine, theirs) => theirs, a, b),
    diff: (a, b) => diffByWalking(pairs(a), pairs(b), compare),
    each: (tree, visit) =>
      trees.foldl((_, key, value) => visit(key, value), undefined as void, tree),
  };
}
