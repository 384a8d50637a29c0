import { createRequire } from 'node:module';
import type { Compare, Key, KeyKind } from '../keys.js';
import { diffByWalking, sumOf, type Library, type Pair } from '../library.js';

/** A walk stops when the callback returns false. */
interface Walkable {
  forEach(visit: (value: number, key: Key) => unknown): number;
}

/** The package's own declarations do not compile under this TypeScript. */
interface Tree extends Walkable, Iterable<Pair> {
  get(key: Key): number | undefined;
  from(key: Key, backwards?: boolean): Walkable;
  set(key: Key, value: number): Tree;
  delete(key: Key): Tree;
  merge(other: Tree): Tree;
}

const { SortedMap }: { SortedMap(pairs: Pair[], compare: Compare): Tree } = createRequire(
  import.meta.url,
)('immutable-sorted');

export default function immutableSorted({ compare }: KeyKind): Library<Tree> {
  return {
    fromSorted: (pairs) => SortedMap(pairs, compare),
    from: (pairs) => SortedMap(pairs, compare),
    insert: (tree, key, value) => tree.set(key, value),
    update: (tree, key, value) => tree.set(key, value),
    // Its `fastRemove` only marks the entry, and keeps the key and its place for good.
    delete: (tree, key) => tree.delete(key),
    get: (tree, key) => tree.get(key),
    floorKey(tree, key) {
      let floor: Key | undefined;
      tree.from(key, true).forEach((_, found) => {
        floor = found;
        return false;
      });
      return floor;
    },
    sumRange(tree, low, high) {
      let sum = 0;
      tree.from(low).forEach((value, key) => {
        if (compare(key, high) >= 0) return false;
        sum = (sum + value) | 0;
      });
      return sum;
    },
    sumByCallback(tree) {
      let sum = 0;
      tree.forEach((value) => void (sum = (sum + value) | 0));
      return sum;
    },
    sumByIterator: sumOf,
    union: (a, b) => a.merge(b),
    diff: (a, b) => diffByWalking(a, b, compare),
    each: (tree, visit) => void tree.forEach((value, key) => visit(key, value)),
  };
}
