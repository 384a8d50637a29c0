import { SortedMap } from '@rimbu/sorted';
import type { Key, KeyKind } from '../keys.js';
import { diffByWalking, sumOf, type Library } from '../library.js';

type Tree = SortedMap<Key, number>;

// Under this TypeScript, the package's type of a non-empty map does not fit its type of a map.
const set = (tree: Tree, key: Key, value: number): Tree => tree.set(key, value) as unknown as Tree;

export default function rimbu({ compare }: KeyKind): Library<Tree> {
  const isComparable = (key: unknown): key is Key => key !== undefined;
  const context = SortedMap.createContext<Key>({ comp: { compare, isComparable } });
  return {
    fromSorted: (pairs) => context.from(pairs),
    from: (pairs) => context.from(pairs),
    insert: set,
    update: set,
    delete: (tree, key) => tree.removeKey(key),
    get: (tree, key) => tree.get(key),
    floorKey: (tree, key) => tree.streamRange({ end: [key, true] }, true).first()?.[0],
    sumRange(tree, low, high) {
      let sum = 0;
      const range = tree.streamRange({ start: [low, true], end: [high, false] });
      range.forEach((pair) => void (sum = (sum + pair[1]) | 0));
      return sum;
    },
    sumByCallback(tree) {
      let sum = 0;
      tree.forEach((pair) => void (sum = (sum + pair[1]) | 0));
      return sum;
    },
    sumByIterator: sumOf,
    union: (a, b) => a.addEntries(b),
    diff: (a, b) => diffByWalking(a, b, compare),
    each: (tree, visit) => tree.forEach((pair) => visit(pair[0], pair[1])),
  };
}
