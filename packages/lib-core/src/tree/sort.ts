import { natural, signOf } from '../order/direction.js';
import { ask } from '../order/keys.js';
import { leadOf } from '../order/lead.js';
import type { Comparator } from '../order/types.js';
import { isDate } from '../support/show.js';

/**
 * The positions of `keys` in order, with ties as they came. `compare` is `order` with its checks.
 * O(n log n), and about O(n) for numbers or times that are spread evenly.
 */
export function sortedPositions<K>(
  keys: readonly K[],
  order: Comparator<K>,
  compare: Comparator<K>,
): number[] {
  const positions = roughlySorted(keys, order);
  const spare = positions.slice();

  const isByString = order === natural && typeof keys[0] === 'string';
  const isBefore = (i: number, j: number): boolean =>
    isByString ? (keys[i] as string) < (keys[j] as string) : ask(compare, keys[i], keys[j]) < 0;

  // A merge sort, since the built-in sort cannot inline its comparator, and gains less from order.
  function sort(lo: number, hi: number): void {
    if (hi - lo < 2) return;
    const middle = (lo + hi) >> 1;
    sort(lo, middle);
    sort(middle, hi);
    // What is in place already stays, at the cost of one comparison.
    if (!isBefore(positions[middle], positions[middle - 1])) return;
    for (let i = middle; i < hi; i++) spare[i] = positions[i];
    let left = middle - 1;
    for (let right = hi - 1, to = right; right >= middle; to--) {
      const isLeftLast = left >= lo && isBefore(spare[right], positions[left]);
      positions[to] = isLeftLast ? positions[left--] : spare[right--];
    }
  }
  sort(0, keys.length);
  return positions;
}

/** Deals the positions into n buckets by the size of each key, which spares most comparisons. */
function roughlySorted<K>(keys: readonly K[], order: Comparator<K>): number[] {
  const lead = leadOf(order);
  const sign = lead?.sign ?? signOf(order);
  const sizes = keys.map((key) => sign * sizeOf(lead ? lead.select(key) : key));
  const min = sizes.reduce((a, b) => Math.min(a, b));
  const max = sizes.reduce((a, b) => Math.max(a, b));
  // With no finite spread, every key lands in bucket 0.
  const buckets = sizes.map((size) => (((size - min) / (max - min)) * (keys.length - 1)) | 0);
  const ends = buckets.slice().fill(0);
  for (const bucket of buckets) ends[bucket]++;
  for (let i = 1; i < keys.length; i++) ends[i] += ends[i - 1];
  const positions = buckets.slice();
  for (let i = keys.length; i-- > 0;) positions[--ends[buckets[i]]] = i;
  return positions;
}

/** A number that is the same for natural keys that tie, and mostly grows with them. */
function sizeOf(key: unknown): number {
  const first: unknown = Array.isArray(key) ? key[0] : key;
  return typeof first === 'number' ? first : isDate(first) ? first.getTime() : 0;
}
