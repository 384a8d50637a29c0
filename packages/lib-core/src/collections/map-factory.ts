import { checkFunction } from '../support/arguments.js';
import { defineFactory } from '../support/brand.js';
import { Draft } from '../tree/draft.js';
import { EMPTY } from '../tree/node.js';
import { repack } from '../tree/pack.js';
import { span } from '../tree/span.js';
import type { Entry, Options } from '../types/common.js';
import type { SortedMap as SortedMapType, SortedMapFactory } from '../types/map.js';
import { eachOf, layoutFor, load, loadSorted } from '../window/load.js';
import { whole } from '../window/window.js';
import { TreeMap } from './map.js';

function groupBy<K, T>(
  items: Iterable<T>,
  keyOf: (item: T, index: number) => K,
  options?: Options<K>,
): SortedMap<K, T[]> {
  const caller = 'SortedMap.groupBy';
  checkFunction(keyOf, caller, 'keyOf');
  const layout = layoutFor('SortedMap', options, caller);
  const draft = new Draft<K, T[]>(EMPTY, layout);
  eachOf<T, T>(items, true, caller, (item, _, index) => {
    const addItem = (group: T[] = []): T[] => {
      group.push(item);
      return group;
    };
    draft.update(keyOf(item, index), addItem, caller);
  });
  return new TreeMap(whole(repack(span(draft.publish()), false, layout), layout));
}

function create<K, V>(
  entries: Iterable<Entry<K, V>>,
  options: Options<K> | undefined,
  method: string,
): SortedMap<K, V> {
  return new TreeMap<K, V>(load('SortedMap', entries, options, `SortedMap.${method}`));
}

/** An immutable map, sorted by key. Each write gives a new version that shares structure. */
export type SortedMap<K, V> = SortedMapType<K, V>;

/**
 * Makes immutable sorted maps. It is not a constructor.
 *
 * @example
 * SortedMap.of([2, 'b']).set(1, 'a').firstKey(); // 1
 */
export const SortedMap: SortedMapFactory = /* @__PURE__ */ defineFactory<SortedMapFactory>(
  'SortedMap',
  {
    empty: <K, V>(options?: Options<K>) => create<K, V>([], options, 'empty'),
    of: <K, V>(...entries: Entry<K, V>[]) => create(entries, {}, 'of'),
    from: <K, V>(entries: Iterable<Entry<K, V>>, options?: Options<K>) =>
      create(entries, options, 'from'),
    fromSorted: <K, V>(entries: Iterable<Entry<K, V>>, options?: Options<K>) =>
      new TreeMap<K, V>(loadSorted('SortedMap', entries, options)),
    groupBy,
    builder: <K, V>(options?: Options<K>) => create<K, V>([], options, 'builder').toBuilder(),
  },
);
