import type { Change, SetChange } from '../types/common.js';
import { eachChange } from '../window/writes.js';

type AnyChange = Change<unknown, unknown> | SetChange<unknown>;

/**
 * The changes that undo a map's or a set's `changes`: the opposite of each, last first. O(m).
 *
 * @example
 * const before = SortedMap.of([1, 'a']);
 * const after = before.set(1, 'b');
 * after.patch(invert(before.diff(after))); // SortedMap(1) { 1 => "a" }
 */
export function invert<K, V>(changes: Iterable<Change<K, V>>): Change<K, V>[];
export function invert<T>(changes: Iterable<SetChange<T>>): SetChange<T>[];
export function invert(changes: Iterable<AnyChange>): AnyChange[] {
  const inverted: AnyChange[] = [];
  eachChange(changes, 'invert', (change) => inverted.push(opposite(change)));
  return inverted.reverse();
}

function opposite(change: AnyChange): AnyChange {
  const { key } = change;
  if (change.type === 'update') {
    return { type: 'update', key, previous: change.value, value: change.previous };
  }
  if (change.type === 'add') {
    return 'value' in change
      ? { type: 'delete', key, previous: change.value }
      : { type: 'delete', key };
  }
  return 'previous' in change ? { type: 'add', key, value: change.previous } : { type: 'add', key };
}
