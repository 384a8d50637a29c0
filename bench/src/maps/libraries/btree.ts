import type BTree from 'sorted-btree';
import type { Compare, Key } from '../keys.js';
import { sumOf, type Change, type Library, type Pair } from '../library.js';

export type Tree = BTree<Key, number>;

/** The plain class with these functions is faster than the subclass that has them as methods. */
interface Build {
  readonly BTree: typeof BTree;
  readonly bulkLoad: typeof import('sorted-btree/extended/bulkLoad').bulkLoad;
  readonly union: typeof import('sorted-btree/extended/union').default;
  readonly diffAgainst: typeof import('sorted-btree/extended/diffAgainst').default;
}

const NODE_SIZE = 32;
const FULL_NODES = 1;

/** sorted-btree and its fork differ in how they are compiled, and not in how they are used. */
export function btree(build: Build, compare: Compare): Library<Tree> {
  const { BTree, bulkLoad, union, diffAgainst } = build;
  // Given a pair to reuse, searches and iterators allocate none.
  const reused = [] as unknown as [Key, number];
  return {
    fromSorted(pairs) {
      const keys = new Array<Key>(pairs.length);
      const values = new Array<number>(pairs.length);
      for (let i = 0; i < pairs.length; i++) {
        keys[i] = pairs[i][0];
        values[i] = pairs[i][1];
      }
      return bulkLoad(keys, values, NODE_SIZE, compare, FULL_NODES);
    },
    // Sorting them for `bulkLoad` is no faster.
    from: (pairs) => new BTree(pairs as [Key, number][], compare),
    insert: (tree, key, value) => tree.with(key, value, true),
    update: (tree, key, value) => tree.with(key, value, true),
    delete: (tree, key) => tree.without(key),
    get: (tree, key) => tree.get(key),
    floorKey: (tree, key) => tree.getPairOrNextLower(key, reused)?.[0],
    sumRange(tree, low, high) {
      let sum = 0;
      tree.forRange(low, high, false, (_, value) => void (sum = (sum + value) | 0));
      return sum;
    },
    sumByCallback(tree) {
      let sum = 0;
      tree.forEachPair((_, value) => void (sum = (sum + value) | 0));
      return sum;
    },
    sumByIterator: (tree) => sumOf(tree.entries(undefined, reused) as Iterable<Pair>),
    union: (a, b) => union<Tree, Key, number>(a, b, (_key, _mine, theirs) => theirs),
    diff(a, b) {
      const changes: Change[] = [];
      diffAgainst(
        a,
        b,
        (key, previous) => void changes.push({ key, previous }),
        (key, value) => void changes.push({ key, value }),
        (key, previous, value) => void changes.push({ key, previous, value }),
      );
      // It walks from the last key to the first.
      return changes.reverse();
    },
    each: (tree, visit) => void tree.forEachPair(visit),
  };
}
