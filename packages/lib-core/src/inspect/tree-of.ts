import { badArgument } from '../support/arguments.js';
import { brandOf } from '../support/brand.js';
import type { Node } from '../tree/node.js';
import type { OrderedView } from '../types/common.js';
import { ownWindow } from '../window/holder.js';
import type { Window } from '../window/window.js';

/** Any map, set or multiset with keys of type `K`, or a view of one. */
export type Inspectable<K = unknown> = Pick<OrderedView<K, unknown>, 'size' | 'keys' | 'rank'>;

export function treeOf<K>(collection: Inspectable<K>, caller: string): Window<K, unknown> {
  const window = ownWindow<K, unknown>(collection);
  if (window) return window;
  if (brandOf(collection)?.startsWith('Sorted')) {
    throw new TypeError(
      `${caller}: this collection comes from another copy of sortwood. ` +
        'Load sortwood and sortwood/inspect the same way, both by import or both by require.',
    );
  }
  throw badArgument(caller, 'a sortwood collection or view', collection);
}

/** The root of each of one or more versions. */
export function rootsOf(versions: Inspectable[], caller: string): Node<unknown, unknown>[] {
  if (versions.length === 0) throw new TypeError(`${caller}: expected at least one collection.`);
  return versions.map((version) => treeOf(version, caller).root);
}
