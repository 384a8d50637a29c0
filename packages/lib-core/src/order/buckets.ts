import { isDate } from '../support/show.js';
import { signOf } from './direction.js';
import { leadOf } from './lead.js';
import type { Comparator } from './types.js';

/**
 * The positions of `keys`, dealt into n buckets by the size of each, so that a sort then has little
 * to do if they are numbers or times that are spread evenly. Keys that tie stay as they came. O(n).
 */
export function roughlySorted<K>(keys: readonly K[], order: Comparator<K>): number[] {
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
