import * as trees from 'weight-balanced-tree';
import { onConflictRemoveValue, onNotFoundDoNothing } from 'weight-balanced-tree/update';
import type { Key, KeyKind } from '../keys.js';
import { diffByWalking, sumOf, type Library, type Pair } from '../library.js';

type Tree = trees.ImmutableTree<Pair>;

function forEach({ left, value, right }: Tree, visit: (key: Key, value: number) => void): void {
  if (value === undefined) return;
  forEach(left, visit);
  visit(value[0], value[1]);
  forEach(right, visit);
}

/** It is a tree of items, here the user's pairs. Floor, range and `forEach` read its public nodes. */
export default function weightBalancedTree({ compare }: KeyKind): Library<Tree> {
  const byKey = (key: Key, pair: Pair): number => compare(key, pair[0]);
  const byPair = (a: Pair, b: Pair): number => compare(a[0], b[0]);
  const set: Library<Tree>['insert'] = (tree, key, value) =>
    trees.insertOrReplaceIfExists<Pair>(tree, [key, value], byPair);

  function sumRange({ left, value, right }: Tree, low: Key, high: Key): number {
    if (value === undefined) return 0;
    if (compare(value[0], low) < 0) return sumRange(right, low, high);
    if (compare(value[0], high) >= 0) return sumRange(left, low, high);
    return (sumRange(left, low, high) + value[1] + sumRange(right, low, high)) | 0;
  }

  return {
    fromSorted: (pairs) => trees.fromDistinctAscArray(pairs),
    from: (pairs) => trees.fromDistinctAscArray(pairs.toSorted(byPair)),
    insert: set,
    update: set,
    delete: (tree, key) =>
      trees.update(tree, key, byKey, onConflictRemoveValue, onNotFoundDoNothing),
    get: (tree, key) => trees.find(tree, key, byKey, undefined)?.[1],
    floorKey(node, key) {
      let floor: Pair | undefined;
      while (node.value !== undefined) {
        if (byKey(key, node.value) < 0) node = node.left;
        else ({ value: floor, right: node } = node);
      }
      return floor?.[0];
    },
    sumRange,
    sumByCallback(tree) {
      let sum = 0;
      forEach(tree, (_, value) => void (sum = (sum + value) | 0));
      return sum;
    },
    sumByIterator: (tree) => sumOf(trees.iterate(tree)),
    union: (a, b) => trees.union(a, b, byPair),
    diff: (a, b) => diffByWalking(trees.iterate(a), trees.iterate(b), compare),
    each: forEach,
  };
}
