import { SortedSet } from '../collections/set-factory.js';
import { localize } from '../order/direction.js';
import { ask } from '../order/keys.js';
import type { Comparator } from '../order/types.js';
import { checkFunction } from '../support/arguments.js';
import type { Entry } from '../types/common.js';
import type { SortedMapView } from '../types/map-view.js';
import { follow } from './follow.js';

/**
 * A selector for a map's entries as a set in order of value, and of key where values tie. It moves
 * only the entries that changed since its last call, and gives the same set if none did.
 * O(n log n) at first, then O(log n) a change.
 *
 * @example
 * const ranking = memoSorted((a: number, b: number) => b - a);
 * const scores = SortedMap.of(['ash', 3], ['elm', 9], ['oak', 3]);
 * [...ranking(scores)]; // [['elm', 9], ['ash', 3], ['oak', 3]]
 */
export function memoSorted<K, V>(
  compareValues: Comparator<V>,
): <Key extends K, Value extends V>(map: SortedMapView<Key, Value>) => SortedSet<Entry<Key, Value>>;
export function memoSorted<K, V>(
  compareValues: Comparator<V>,
): (map: SortedMapView<K, V>) => SortedSet<Entry<K, V>> {
  checkFunction(compareValues, 'memoSorted', 'compareValues');

  // One comparator for each order of keys, since only sets with the same one merge and diff quickly.
  const orders = new WeakMap<Comparator<K>, Comparator<Entry<K, V>>>();
  function orderFor(compareKeys: Comparator<K>): Comparator<Entry<K, V>> {
    let compare = orders.get(compareKeys);
    if (!compare) {
      compare = (a, b) => ask(compareValues, a[1], b[1]) || ask(compareKeys, a[0], b[0]);
      orders.set(compareKeys, compare);
    }
    return compare;
  }

  return follow<K, V, SortedSet<Entry<K, V>>>('memoSorted', {
    create(map) {
      const compare = orderFor(localize(map.compare));
      const entries = Array.from(map, ([key, value]) => frozenEntry(key, value));
      return SortedSet.from(entries.sort(compare), { compare });
    },
    update: (result, changes) =>
      result.edit((builder) => {
        // The old values all leave first, so that values of two versions never have to compare.
        for (const change of changes) {
          if (change.type !== 'add') builder.delete([change.key, change.previous]);
        }
        for (const change of changes) {
          if (change.type !== 'delete') builder.add(frozenEntry(change.key, change.value));
        }
      }),
    reuse: (last, known) => (last.equals(known, { sameKey: isSameEntry }) ? last : known),
  });
}

/** The set hands out the very pairs that it is ordered by, so they must not change. */
function frozenEntry<K, V>(key: K, value: V): Entry<K, V> {
  return Object.freeze([key, value] as const);
}

function isSameEntry(a: Entry<unknown, unknown>, b: Entry<unknown, unknown>): boolean {
  return Object.is(a[0], b[0]) && Object.is(a[1], b[1]);
}
