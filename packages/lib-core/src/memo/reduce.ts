import { isOf } from '../window/load.js';
import { ownWindow } from '../window/holder.js';
import { badArgument, checkFunction, checkOptions } from '../support/arguments.js';
import { Summaries } from './cache.js';
import { Fold } from './fold.js';
import type { Reducible } from './source.js';

const FAMILIES = ['SortedMap', 'SortedSet', 'SortedMultiset'] as const;

/** How to sum up entries. The callbacks must be pure, and leave their arguments as they are. */
export interface Reduction<K, V, R> {
  /** The result for no entries. */
  readonly empty: R;
  /** The result for one entry. A set's item is both its value and its key. */
  readonly of: (value: V, key: K) => R;
  /** The result for two runs, one just before the other. Must be associative. */
  readonly combine: (first: R, second: R) => R;
}

/**
 * A selector that sums up any collection or view, and remembers the result for each subtree. O(n)
 * at first; then O(log n) for any range of entries it has seen in that direction, and O(log n) more
 * for each change. A summary that grows with its entries, as a list does, costs O(n) a change.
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
  const results = new Summaries<R>();

  function reduce(collection: Reducible<K, V>): R {
    const window = ownWindow<K, V>(collection);
    if (!window) return reduceForeign(collection);
    if (window.size === 0) return empty;
    const { forward, backward } = isOf('SortedMap', collection) ? entryFolds : keyFolds;
    return (window.reversed ? backward : forward).over(window.root, window.lo, window.hi);
  }

  /** The nodes of another copy of the library are out of reach. */
  function reduceForeign(collection: Reducible<K, V>): R {
    let result = empty;
    collection.forEach((value, key) => (result = combine(result, of(value, key))));
    return result;
  }

  return (collection) => {
    if (!FAMILIES.some((family) => isOf(family, collection))) {
      throw badArgument('memoReduce', 'a sortwood collection or view', collection);
    }
    const { size } = collection as Reducible<K, V> & { size: number };
    return results.get(collection, size, () => reduce(collection));
  };
}
