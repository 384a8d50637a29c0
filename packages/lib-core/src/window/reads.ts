import { findEntry, forEach } from '../tree/cursor.js';
import type { Layout } from '../tree/layout.js';
import { repack } from '../tree/pack.js';
import { sift } from '../tree/sift.js';
import { slice } from '../tree/slice.js';
import type { Neighbors } from '../types/common.js';
import { whole, type Read, type Window } from './window.js';

// Reads that are the same for maps and sets but for the shape of what goes in and comes out.

export function neighbors<K, V, T>(
  window: Window<K, V>,
  key: K,
  read: Read<K, V, T>,
  caller: string,
): Neighbors<T> {
  const start = window.rank(key, false, caller);
  const end = window.rank(key, true, caller);
  return {
    lower: start > 0 ? window.at(start - 1, read) : undefined,
    exact: end > start ? window.at(start, read) : undefined,
    higher: window.at(end, read),
  };
}

export function find<K, V>(
  window: Window<K, V>,
  test: (value: V, key: K) => unknown,
): [K, V] | undefined {
  return findEntry(window, window.reversed, test);
}

export function list<K, V, U>(window: Window<K, V>, convert: (value: V, key: K) => U): U[] {
  const items: U[] = [];
  forEach(window, window.reversed, (value, key) => items.push(convert(value, key)));
  return items;
}

/** The layout of a collection made from this window: in its order, and with values only if wanted. */
function layoutOf<K>(window: Window<K, unknown>, keysOnly: boolean): Layout<K> {
  const { layout, compare } = window;
  return window.reversed || keysOnly !== layout.keysOnly
    ? { ...layout, compare, keysOnly }
    : layout;
}

/** The window's entries as a collection's, which holds on to no others. */
export function detach<K, V>(window: Window<K, V>, keysOnly: boolean): Window<K, V> {
  const layout = layoutOf(window, keysOnly);
  return whole(
    layout === window.layout ? slice(window) : repack(window, window.reversed, layout),
    layout,
  );
}

/** The window for `filter`. */
export function filter<K, V>(
  window: Window<K, V>,
  test: (value: V, key: K) => unknown,
  keysOnly: boolean,
): Window<K, V> {
  const { root, layout } = detach(window, keysOnly);
  return whole(sift(root, test, layout.leafSize), layout);
}
