import { localize, natural } from '../order/direction.js';
import { compareWithLast } from '../order/keys.js';
import type { Comparator } from '../order/types.js';
import { badArgument, checkFunction, checkIterable, checkOptions } from '../support/arguments.js';
import { brandOf, type Family } from '../support/brand.js';
import { showBriefly } from '../support/show.js';
import { Draft } from '../tree/draft.js';
import { DEFAULT_LEAF_SIZE, type Layout } from '../tree/layout.js';
import { EMPTY } from '../tree/node.js';
import { Packer, repack } from '../tree/pack.js';
import { span } from '../tree/span.js';
import type { Entry, Options } from '../types/common.js';
import { detach } from './reads.js';
import { ownWindow } from './holder.js';
import { whole, type Window } from './window.js';

/** Whether `value` is a collection or view of `family`, from any copy of the library. */
export function isOf(family: Family, value: unknown): boolean {
  const brand = brandOf(value);
  return brand === family || brand === `${family}View`;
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
    else if (isPair<K, V>(item)) take(item[0], item[1], index);
    else throw badArgument(caller, `a [key, value] pair at index ${index}`, item);
    index++;
  }
}

function isPair<K, V>(item: unknown): item is Entry<K, V> {
  return Array.isArray(item) && item.length === 2;
}

/** Runs `write` on an empty draft, and leaves the result as compact as sorted input would. */
export function fill<K, V>(layout: Layout<K>, write: (draft: Draft<K, V>) => void): Window<K, V> {
  const draft = new Draft<K, V>(EMPTY, layout);
  write(draft);
  const root = draft.publish();
  return whole(draft.isPacked ? root : repack(span(root), false, layout), layout);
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
  return fill(layout, (draft) => {
    eachOf<K, V>(source, layout.keysOnly, caller, (key, value) => draft.set(key, value, caller));
  });
}

/** The window for `fromSorted`. */
export function loadSorted<K, V>(
  family: Family,
  source: Iterable<unknown>,
  options: Options<K> | undefined,
): Window<K, V> {
  const caller = `${family}.fromSorted`;
  const layout = layoutFor(family, options, caller, source);
  const packer = new Packer<K, V>(layout);
  let last: K | undefined;
  eachOf<K, V>(source, layout.keysOnly, caller, (key, value, index) => {
    if (compareWithLast(key, last, layout.compare, caller) <= 0) {
      throw new RangeError(
        `${caller}: ${showBriefly(key)} at index ${index} is not after the key before it. ` +
          `Use ${family}.from for input in any order.`,
      );
    }
    packer.push(key, value);
    last = key;
  });
  return whole(packer.finish(), layout);
}
