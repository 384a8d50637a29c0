import { isOf } from '../window/load.js';
import { checkFunction } from '../support/arguments.js';
import type { SortedMap } from '../types/map.js';
import { follow, lastIfSame } from './follow.js';
import type { MapOrSet, Subset } from './source.js';

/**
 * A selector for a map's or set's `filter(test)` that tests only the entries that changed since its
 * last call, and gives the same collection if the result is the same. For a set, `test` gets the
 * item twice. O(n) at first, then O(log n) a change.
 *
 * @example
 * const inStock = memoFilter((count: number) => count > 0);
 * const stock = SortedMap.of(['ash', 0], ['oak', 4]);
 * inStock(stock); // SortedMap(1) { "oak" => 4 }
 * inStock(stock.delete('ash')) === inStock(stock); // true
 * inStock(SortedSet.of(0, 4)); // SortedSet(1) { 4 }
 */
export function memoFilter<K, V, W extends V>(
  test: (value: V, key: K) => value is W,
): <Key extends K, Value extends V, IfSet = unknown>(
  source: MapOrSet<Key, Value, IfSet>,
) => Subset<Key, Value & W, IfSet>;
/** The same, for a test that narrows no type. */
export function memoFilter<K, V>(
  test: (value: V, key: K) => unknown,
): <Key extends K, Value extends V, IfSet = unknown>(
  source: MapOrSet<Key, Value, IfSet>,
) => Subset<Key, Value, IfSet>;
export function memoFilter<K, V>(test: (value: V, key: K) => unknown): (source: never) => unknown {
  checkFunction(test, 'memoFilter');
  const testItem = (item: V): unknown => test(item, item as unknown as K);
  return follow<K, V, SortedMap<K, V>>('memoFilter', {
    takesSets: true,
    create: (source) => source.slice().filter(isOf('SortedMap', source) ? test : testItem),
    update: (last, changes) =>
      last.patch(
        changes.map((change) =>
          change.type === 'delete' || test(change.value, change.key)
            ? change
            : { type: 'delete', key: change.key, previous: change.value },
        ),
      ),
    reuse: lastIfSame,
  });
}
