import { Order, SortedMap } from 'sortwood';
import type { Key, KeyKind } from '../keys.js';
import { sumOf, type Library } from '../library.js';

export default function sortwood({ order }: KeyKind): Library<SortedMap<Key, number>> {
  const options = order && { compare: order(Order) };
  return {
    fromSorted: (pairs) => SortedMap.fromSorted(pairs, options),
    from: (pairs) => SortedMap.from(pairs, options),
    insert: (map, key, value) => map.set(key, value),
    update: (map, key, value) => map.set(key, value),
    delete: (map, key) => map.delete(key),
    get: (map, key) => map.get(key),
    floorKey: (map, key) => map.floorKey(key),
    sumRange(map, low, high) {
      let sum = 0;
      map.range({ gte: low, lt: high }).forEach((value) => void (sum = (sum + value) | 0));
      return sum;
    },
    sumByCallback(map) {
      let sum = 0;
      map.forEach((value) => void (sum = (sum + value) | 0));
      return sum;
    },
    sumByIterator: sumOf,
    union: (a, b) => a.union(b),
    diff: (a, b) => a.diff(b),
    each: (map, visit) => map.forEach((value, key) => visit(key, value)),
  };
}
