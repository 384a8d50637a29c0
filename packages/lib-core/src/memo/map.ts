import { checkFunction } from '../support/arguments.js';
import type { SortedMapView } from '../types/map-view.js';
import type { SortedMap } from '../types/map.js';
import { follow, lastIfSame } from './follow.js';

/**
 * A selector for `map.mapValues(convert)` that converts only the entries that changed since its
 * last call, and gives the same map if the result is the same. O(n) at first, then O(log n) a change.
 *
 * @example
 * const lengths = memoMap((word: string) => word.length);
 * const words = SortedMap.of([1, 'oak'], [2, 'birch']);
 * lengths(words); // SortedMap(2) { 1 => 3, 2 => 5 }
 * lengths(words.set(1, 'elm')) === lengths(words); // true
 */
export function memoMap<K, V, W>(
  convert: (value: V, key: K) => W,
): <Key extends K, Value extends V>(map: SortedMapView<Key, Value>) => SortedMap<Key, W>;
export function memoMap<K, V, W>(
  convert: (value: V, key: K) => W,
): (map: SortedMapView<K, V>) => SortedMap<K, W> {
  checkFunction(convert, 'memoMap');
  return follow<K, V, SortedMap<K, W>>('memoMap', {
    create: (map) => map.slice().mapValues(convert),
    update: (result, changes) =>
      result.edit((builder) => {
        for (const change of changes) {
          if (change.type === 'delete') builder.delete(change.key);
          else builder.set(change.key, convert(change.value, change.key));
        }
      }),
    reuse: lastIfSame,
  });
}
