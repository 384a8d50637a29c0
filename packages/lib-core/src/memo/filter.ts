import { checkFunction } from '../support/arguments.js';
import type { SortedMapView } from '../types/map-view.js';
import type { SortedMap } from '../types/map.js';
import { EXACTLY, follow } from './follow.js';

/**
 * A selector for `map.filter(test)` that tests only the entries that changed since its last call,
 * and gives the same map if the result is the same. O(n) at first, then O(log n) a change.
 *
 * @example
 * const inStock = memoFilter((count: number) => count > 0);
 * const stock = SortedMap.of(['ash', 0], ['oak', 4]);
 * inStock(stock); // SortedMap(1) { "oak" => 4 }
 * inStock(stock.delete('ash')) === inStock(stock); // true
 */
export function memoFilter<K, V, W extends V>(
  test: (value: V, key: K) => value is W,
): <Key extends K, Value extends V>(map: SortedMapView<Key, Value>) => SortedMap<Key, Value & W>;
/** The same, for a test that narrows no type. */
export function memoFilter<K, V>(
  test: (value: V, key: K) => unknown,
): <Key extends K, Value extends V>(map: SortedMapView<Key, Value>) => SortedMap<Key, Value>;
export function memoFilter<K, V>(
  test: (value: V, key: K) => unknown,
): (map: SortedMapView<K, V>) => SortedMap<K, V> {
  checkFunction(test, 'memoFilter');
  return follow<K, V, SortedMap<K, V>>('memoFilter', {
    create: (map) => map.slice().filter(test),
    update: (result, changes) =>
      result.edit((builder) => {
        for (const change of changes) {
          const { type, key } = change;
          if (type !== 'delete' && test(change.value, key)) builder.set(key, change.value);
          else builder.delete(key);
        }
      }),
    isSame: (a, b) => a.equals(b, EXACTLY),
  });
}
