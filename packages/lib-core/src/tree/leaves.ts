import { leaf, type Leaf } from './node.js';

// Each function here makes arrays of the exact size, and keeps a set's leaf free of values.

export function singleton<K, V>(key: K, value: V, keysOnly: boolean): Leaf<K, V> {
  const keys = [key];
  return leaf(keys, keysOnly ? asValues(keys) : [value]);
}

/** A set's `values`: its keys once more. */
export function asValues<V>(keys: unknown[]): V[] {
  return keys as V[];
}

export function storesValues({ keys, values }: Leaf<unknown, unknown>): boolean {
  return values !== keys;
}

export function sliceLeaf<K, V>(
  source: Leaf<K, V>,
  lo: number,
  hi: number,
  owner?: unknown,
): Leaf<K, V> {
  return leafOf(source.keys, storesValues(source) ? source.values : undefined, lo, hi, owner);
}

/** A leaf of a stretch of two columns, or of one for a set. */
export function leafOf<K, V>(
  allKeys: readonly K[],
  allValues: readonly V[] | undefined,
  lo: number,
  hi: number,
  owner?: unknown,
): Leaf<K, V> {
  const keys = allKeys.slice(lo, hi);
  return leaf(keys, allValues?.slice(lo, hi) ?? asValues(keys), owner);
}

export function concatLeaves<K, V>(a: Leaf<K, V>, b: Leaf<K, V>): Leaf<K, V> {
  const keys = a.keys.concat(b.keys);
  return leaf(keys, storesValues(a) ? a.values.concat(b.values) : asValues(keys));
}

export function withEntry<K, V>(source: Leaf<K, V>, index: number, key: K, value: V): Leaf<K, V> {
  const keys = inserted(source.keys, index, key);
  return leaf(keys, storesValues(source) ? inserted(source.values, index, value) : asValues(keys));
}

export function withoutEntry<K, V>(source: Leaf<K, V>, index: number): Leaf<K, V> {
  const keys = removed(source.keys, index);
  return leaf(keys, storesValues(source) ? removed(source.values, index) : asValues(keys));
}

/** Shares the keys array. */
export function withValue<K, V>(source: Leaf<K, V>, index: number, value: V): Leaf<K, V> {
  const values = source.values.slice();
  values[index] = value;
  return leaf(source.keys, values);
}

// Browsers from before mid-2023 lack `toSpliced`.

function inserted<T>(items: T[], index: number, item: T): T[] {
  return (
    items.toSpliced?.(index, 0, item) ?? items.slice(0, index).concat([item], items.slice(index))
  );
}

function removed<T>(items: T[], index: number): T[] {
  return items.toSpliced?.(index, 1) ?? items.slice(0, index).concat(items.slice(index + 1));
}
