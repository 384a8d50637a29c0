import { roughlySorted } from '../order/buckets.js';
import { localize, natural } from '../order/direction.js';
import { ask, trusting } from '../order/keys.js';
import type { Comparator } from '../order/types.js';
import { badArgument, checkFunction, checkIterable, checkOptions } from '../support/arguments.js';
import { brandOf, type Family } from '../support/brand.js';
import { showBriefly } from '../support/show.js';
import { DEFAULT_LEAF_SIZE, type Layout } from '../tree/layout.js';
import { Packer } from '../tree/pack.js';
import type { Options } from '../types/common.js';
import { ownWindow } from './holder.js';
import { detach } from './reads.js';
import { whole, type Window } from './window.js';

/** Whether `value` is a collection or view of `family`, from any copy of the library. */
export function isOf(family: Family, value: unknown): boolean {
  return brandOf(value)?.startsWith(family) ?? false;
}

/** The layout for a new collection. With no `compare` it takes the order of `source`, if that has one. */
export function layoutFor<K>(
  family: Family,
  options: Options<K> = {},
  caller: string,
  source?: unknown,
): Layout<K> {
  checkOptions(options, ['compare'], caller);
  const keysOnly = family !== 'SortedMap';
  const isOrdered = keysOnly
    ? isOf('SortedSet', source) || isOf('SortedMultiset', source)
    : isOf(family, source);
  const { compare = isOrdered ? (source as { compare: Comparator<K> }).compare : natural } =
    options;
  checkFunction(compare, caller, 'compare');
  return {
    compare: localize(compare),
    leafSize: DEFAULT_LEAF_SIZE,
    keysOnly,
    repeats: family === 'SortedMultiset',
  };
}

/** Calls `take` with each entry of `source`, or with each item twice if `keysOnly`. */
export function eachOf<K, V>(
  source: Iterable<unknown>,
  keysOnly: boolean,
  caller: string,
  take: (key: K, value: V, index: number) => void,
): void {
  checkIterable(source, caller);
  let index = 0;
  for (const item of source) {
    if (keysOnly) take(item as K, item as V, index);
    else if (Array.isArray(item) && item.length === 2) take(item[0], item[1], index);
    else throw badArgument(caller, `a [key, value] pair at index ${index}`, item);
    index++;
  }
}

/** What `source` gives, in an array. Pairs are copied, since an iterator may reuse one. */
export function listOf(source: Iterable<unknown>, keysOnly: boolean, caller: string): unknown[] {
  const items: unknown[] = [];
  eachOf(source, keysOnly, caller, (key, value) => items.push(keysOnly ? key : [key, value]));
  return items;
}

/** A new collection's window, on the entries of `source` in any order. O(n) if they are sorted. */
export function fill<K, V>(
  layout: Layout<K>,
  source: Iterable<unknown>,
  caller: string,
): Window<K, V> {
  const { compare, keysOnly } = layout;
  const items = Array.isArray(source) ? source : listOf(source, keysOnly, caller);
  let isSorted = true;
  const window = pack<K, V>(layout, items, caller, (order) => (isSorted &&= order === 0));
  if (isSorted) return window;
  // Columns, since they are about to be read in no order, and pairs lie all over the heap.
  const keys: K[] = keysOnly ? items : items.map((pair) => pair[0]);
  const values: V[] = keysOnly ? items : items.map((pair) => pair[1]);
  const checked = trusting(compare, caller);
  // A sort compares every two keys that end up side by side, so it meets any tie.
  let hasTies = false;
  const positions = roughlySorted(keys, compare).sort((i, j) => {
    const order = ask(checked, keys[i], keys[j]);
    hasTies ||= order === 0;
    return order;
  });
  const packer = new Packer<K, V>(layout);
  for (const i of positions) {
    if (hasTies) packer.add(keys[i], values[i], caller);
    else packer.push(keys[i], values[i]);
  }
  return whole(packer.finish(), layout);
}

/** Checks the entries and packs them as they come, telling `onStall` of each that does not ascend. */
function pack<K, V>(
  layout: Layout<K>,
  items: Iterable<unknown>,
  caller: string,
  onStall: (order: number, key: K, index: number) => void,
): Window<K, V> {
  const packer = new Packer<K, V>(layout);
  eachOf<K, V>(items, layout.keysOnly, caller, (key, value, index) => {
    const order = packer.add(key, value, caller);
    if (order <= 0) onStall(order, key, index);
  });
  return whole(packer.finish(), layout);
}

/** The window for `from`. */
export function load<K, V>(
  family: Family,
  source: Iterable<unknown>,
  options: Options<K> | undefined,
  caller: string,
): Window<K, V> {
  const layout = layoutFor(family, options, caller, source);
  const window = isOf(family, source) ? ownWindow<K, V>(source) : undefined;
  if (window?.compare === layout.compare) return detach(window, layout.keysOnly);
  return fill(layout, source, caller);
}

/** The window for `fromSorted`. */
export function loadSorted<K, V>(
  family: Family,
  source: Iterable<unknown>,
  options: Options<K> | undefined,
): Window<K, V> {
  const caller = `${family}.fromSorted`;
  const layout = layoutFor(family, options, caller, source);
  return pack(layout, source, caller, (_, key, index) => {
    throw new RangeError(
      `${caller}: ${showBriefly(key)} at index ${index} is not after the key before it. ` +
        `Use ${family}.from for input in any order.`,
    );
  });
}
