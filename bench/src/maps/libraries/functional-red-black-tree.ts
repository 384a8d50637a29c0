import { createRequire } from 'node:module';
import type { Compare, Key, KeyKind } from '../keys.js';
import { diffByWalking, type Library, type Pair } from '../library.js';

interface Cursor {
  readonly valid: boolean;
  readonly key: Key;
  readonly value: number;
  next(): void;
  update(value: number): Tree;
}

/** The package ships no types. */
interface Tree {
  readonly begin: Cursor;
  get(key: Key): number | undefined;
  find(key: Key): Cursor;
  le(key: Key): Cursor;
  insert(key: Key, value: number): Tree;
  remove(key: Key): Tree;
  forEach(visit: (key: Key, value: number) => void, low?: Key, high?: Key): void;
}

const createTree: (compare: Compare) => Tree = createRequire(import.meta.url)(
  'functional-red-black-tree',
);

function* pairs(tree: Tree): Iterable<Pair> {
  for (const cursor = tree.begin; cursor.valid; cursor.next()) yield [cursor.key, cursor.value];
}

/** It has no bulk load, union or iterator: those are loops over what it has. */
export default function functionalRedBlackTree({ compare }: KeyKind): Library<Tree> {
  const from = (pairs: Pair[]): Tree =>
    pairs.reduce((tree, pair) => tree.insert(pair[0], pair[1]), createTree(compare));
  return {
    fromSorted: from,
    from,
    // This would store a present key twice. It is trusted to know which keys are new.
    insert: (tree, key, value) => tree.insert(key, value),
    update: (tree, key, value) => tree.find(key).update(value),
    delete: (tree, key) => tree.remove(key),
    get: (tree, key) => tree.get(key),
    floorKey: (tree, key) => tree.le(key).key,
    sumRange(tree, low, high) {
      let sum = 0;
      tree.forEach((_, value) => void (sum = (sum + value) | 0), low, high);
      return sum;
    },
    sumByCallback(tree) {
      let sum = 0;
      tree.forEach((_, value) => void (sum = (sum + value) | 0));
      return sum;
    },
    sumByIterator(tree) {
      let sum = 0;
      for (const cursor = tree.begin; cursor.valid; cursor.next()) sum = (sum + cursor.value) | 0;
      return sum;
    },
    union(a, b) {
      b.forEach((key, value) => {
        const cursor = a.find(key);
        a = cursor.valid ? cursor.update(value) : a.insert(key, value);
      });
      return a;
    },
    diff: (a, b) => diffByWalking(pairs(a), pairs(b), compare),
    each: (tree, visit) => tree.forEach(visit),
  };
}
