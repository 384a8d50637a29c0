import { badArgument, checkFunction, checkIterable } from '../support/arguments.js';
import { Draft } from '../tree/draft.js';
import { put } from '../tree/insert.js';
import type { Node } from '../tree/node.js';
import { remove, removeSpan } from '../tree/remove.js';
import { AT_TIE, PAST_TIES, seek } from '../tree/search/index.js';
import { slice } from '../tree/slice.js';
import { span } from '../tree/span.js';
import { positionOf, valueOf, type Spot } from '../tree/spot.js';
import type { Bounds, Change, SetChange } from '../types/common.js';
import { within } from './bounds.js';
import { keysIn } from './keys-in.js';
import { eachOf } from './load.js';
import type { Window } from './window.js';

// Writes that are the same for maps, sets and multisets. Each takes the window of a collection and
// gives its next root, which is the same root if nothing changed.

export function withKey<K, V>(
  { root, layout }: Window<K, V>,
  key: K,
  value: V,
  caller: string,
): Node<K, V> {
  const spot = seek(root, key, layout.compare, layout.repeats ? PAST_TIES : AT_TIE, caller);
  return put(root, spot, key, value, layout);
}

export function updated<K, V>(
  { root, layout }: Window<K, V>,
  key: K,
  change: (value: V | undefined) => V | undefined,
  caller: string,
): Node<K, V> {
  checkFunction(change, caller);
  const spot = seek(root, key, layout.compare, AT_TIE, caller);
  const value = change(valueOf(spot));
  if (value !== undefined) return put(root, spot, key, value, layout);
  return spot.found ? remove(root, spot, layout.leafSize) : root;
}

export function without<K, V>({ root, layout }: Window<K, V>, key: unknown): Node<K, V> {
  const spot = seek(root, key, layout.compare, AT_TIE);
  return spot.found ? remove(root, spot, layout.leafSize) : root;
}

export function withoutIndex<K, V>(window: Window<K, V>, index: number): Node<K, V> {
  const { root, layout } = window;
  return window.at(index, (spot) => remove(root, spot, layout.leafSize)) ?? root;
}

export function withoutRange<K, V>(
  window: Window<K, V>,
  bounds: Bounds<K>,
  caller: string,
): Node<K, V> {
  return removeSpan(within(window, bounds, caller), window.layout.leafSize);
}

export function splitAt<K, V>(
  { root, layout }: Window<K, V>,
  key: K,
  caller: string,
): [below: Node<K, V>, exact: Spot<K, V> | undefined, above: Node<K, V>] {
  const spot = seek(root, key, layout.compare, AT_TIE, caller);
  const position = positionOf(spot);
  const above = span(root, spot.found ? position + 1 : position);
  return [slice(span(root, 0, position)), spot.found ? spot : undefined, slice(above)];
}

function drafted<K, V>(
  { root, layout }: Window<K, V>,
  write: (draft: Draft<K, V>) => void,
): Node<K, V> {
  const draft = new Draft(root, layout);
  write(draft);
  return draft.publish();
}

export function withAll<K, V>(
  window: Window<K, V>,
  source: Iterable<unknown>,
  caller: string,
): Node<K, V> {
  return drafted(window, (draft) => setAll(draft, source, caller));
}

export function setAll<K, V>(draft: Draft<K, V>, source: Iterable<unknown>, caller: string): void {
  eachOf<K, V>(source, draft.layout.keysOnly, caller, (key, value) =>
    draft.set(key, value, caller),
  );
}

export function withoutAll<K, V>(
  window: Window<K, V>,
  keys: Iterable<unknown>,
  caller: string,
): Node<K, V> {
  return drafted(window, (draft) => deleteAll(draft, keys, caller));
}

export function deleteAll<K, V>(
  draft: Draft<K, V>,
  source: Iterable<unknown>,
  caller: string,
): void {
  const keys = keysIn(source, draft.layout.compare, draft.lastKey, caller);
  eachOf(keys, true, caller, (key) => draft.delete(key));
}

export function patched<K, V>(
  window: Window<K, V>,
  changes: Iterable<Change<K, V> | SetChange<K>>,
  caller: string,
): Node<K, V> {
  const { keysOnly } = window.layout;
  return drafted(window, (draft) => {
    eachChange(changes, caller, (change, index) => {
      if (change.type === 'delete') draft.delete(change.key);
      else if (keysOnly ? change.type === 'add' : 'value' in change) {
        draft.set(change.key, (change as { value: V }).value, caller);
      } else
        throw badArgument(
          caller,
          `a ${keysOnly ? 'set' : 'map'}'s change at index ${index}`,
          change,
        );
    });
  });
}

export function eachChange<C extends Change<unknown, unknown> | SetChange<unknown>>(
  changes: Iterable<C>,
  caller: string,
  take: (change: C, index: number) => void,
): void {
  checkIterable(changes, caller);
  let index = 0;
  for (const change of changes) {
    if (!['add', 'update', 'delete'].includes(change?.type) || !('key' in change)) {
      throw badArgument(caller, `an add, update or delete with a key at index ${index}`, change);
    }
    take(change, index++);
  }
}
