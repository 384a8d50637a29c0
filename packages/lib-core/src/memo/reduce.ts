import { isOf } from '../window/load.js';
import { ownWindow } from '../window/holder.js';
import type { Comparator } from '../order/types.js';
import { badArgument, checkFunction, checkOptions } from '../support/arguments.js';
import { Fold } from './fold.js';

/** How to sum up entries. The callbacks must be pure, and leave their arguments as they are. */
export interface Reduction<K, V, R> {
  /** The result for no entries. */
  readonly empty: R;
  /** The result for one entry. A set's item is both its value and its key. */
  readonly of: (value: V, key: K) => R;
  /** The result for two runs, one just before the other. Must be associative. */
  readonly combine: (first: R, second: R) => R;
}

/** Any map, set or multiset, or a view of one, whose entries suit `(value: V, key: K) => …`. */
export interface Reducible<K, V> {
  /** Its order, which tells it from a built-in collection. */
  readonly compare: Comparator<never>;
  /** Where the types of its keys and values are read from. */
  readonly forEach: (visit: (value: V, key: K) => void) => void;
}

/**
 * A selector that sums up any collection or view, and remembers the result for each subtree. O(n)
 * at first; then O(log n) for any range of entries it has seen in that direction, and O(log n) more
 * for each change.
 *
 * @example
 * const total = memoReduce({ empty: 0, of: (price: number) => price, combine: (a, b) => a + b });
 * const prices = SortedMap.of([1, 10], [2, 20], [3, 40]);
 * total(prices); // 70
 * total(prices.range({ gte: 2 })); // 60
 */
export function memoReduce<K, V, R>(
  reduction: Reduction<K, V, R>,
): (collection: Reducible<K, V>) => R {
  checkOptions(reduction, ['empty', 'of', 'combine'], 'memoReduce');
  const { empty, of, combine } = reduction;
  checkFunction(of, 'memoReduce', 'of');
  checkFunction(combine, 'memoReduce', 'combine');
  if (!('empty' in reduction)) {
    throw new TypeError('memoReduce: empty is missing. Give the result for no entries.');
  }

  // A map, its key set and their reversed views all have the same nodes, but other results for them.
  const ofKey = (_: V, key: K): R => of(key as unknown as V, key);
  const [entryFolds, keyFolds] = [of, ofKey].map((one) => ({
    forward: new Fold(one, combine, false),
    backward: new Fold(one, combine, true),
  }));
  const results = new WeakMap<object, R>();

  function reduce(collection: Reducible<K, V>): R {
    const isMap = isOf('SortedMap', collection);
    if (!isMap && !isOf('SortedSet', collection) && !isOf('SortedMultiset', collection)) {
      throw badArgument('memoReduce', 'a sortwood collection or view', collection);
    }
    const window = ownWindow<K, V>(collection);
    if (!window) return reduceForeign(collection);
    if (window.size === 0) return empty;
    const { forward, backward } = isMap ? entryFolds : keyFolds;
    return (window.reversed ? backward : forward).over(window.root, window.lo, window.hi);
  }

  /** The nodes of another copy of the library are out of reach. */
  function reduceForeign(collection: Reducible<K, V>): R {
    let result = empty;
    collection.forEach((value, key) => (result = combine(result, of(value, key))));
    return result;
  }

  return (collection) => {
    if (!results.has(collection)) results.set(collection, reduce(collection));
    return results.get(collection) as R;
  };
}
