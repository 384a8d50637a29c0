import { defineFactory } from '../support/brand.js';
import type { Options } from '../types/common.js';
import type { SortedSet as SortedSetType, SortedSetFactory } from '../types/set.js';
import { load, loadSorted } from '../window/load.js';
import { TreeSet } from './set.js';

function create<T>(
  items: Iterable<T>,
  options: Options<T> | undefined,
  method: string,
): SortedSet<T> {
  return new TreeSet(load('SortedSet', items, options, `SortedSet.${method}`));
}

/** An immutable sorted set. Each write gives a new version that shares structure. */
export type SortedSet<T> = SortedSetType<T>;

/**
 * Makes immutable sorted sets. It is not a constructor.
 *
 * @example
 * SortedSet.of(2).add(1).first(); // 1
 */
export const SortedSet: SortedSetFactory = /* @__PURE__ */ defineFactory<SortedSetFactory>(
  'SortedSet',
  {
    empty: <T>(options?: Options<T>) => create([], options, 'empty'),
    of: <T>(...items: T[]) => create(items, {}, 'of'),
    from: <T>(items: Iterable<T>, options?: Options<T>) => create(items, options, 'from'),
    fromSorted: <T>(items: Iterable<T>, options?: Options<T>) =>
      new TreeSet<T>(loadSorted('SortedSet', items, options)),
    builder: <T>(options?: Options<T>) => create([], options, 'builder').toBuilder(),
  },
);
