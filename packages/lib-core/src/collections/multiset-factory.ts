import { defineFactory } from '../support/brand.js';
import type { Options } from '../types/common.js';
import type {
  SortedMultiset as SortedMultisetType,
  SortedMultisetFactory,
} from '../types/multiset.js';
import { load } from '../window/load.js';
import { TreeMultiset } from './multiset.js';

function create<T>(
  items: Iterable<T>,
  options: Options<T> | undefined,
  method: string,
): SortedMultiset<T> {
  return new TreeMultiset(load('SortedMultiset', items, options, `SortedMultiset.${method}`));
}

/**
 * An immutable sorted collection that keeps repeats. Each write gives a new version that shares
 * structure.
 */
export type SortedMultiset<T> = SortedMultisetType<T>;

/**
 * Makes immutable sorted multisets. It is not a constructor.
 *
 * @example
 * SortedMultiset.of(1).add(1).count(1); // 2
 */
export const SortedMultiset: SortedMultisetFactory =
  /* @__PURE__ */ defineFactory<SortedMultisetFactory>('SortedMultiset', {
    empty: <T>(options?: Options<T>) => create([], options, 'empty'),
    of: <T>(...items: T[]) => create(items, {}, 'of'),
    from: <T>(items: Iterable<T>, options?: Options<T>) => create(items, options, 'from'),
  });
