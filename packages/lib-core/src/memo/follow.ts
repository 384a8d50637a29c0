import { isOf } from '../window/load.js';
import { localize } from '../order/direction.js';
import { badArgument } from '../support/arguments.js';
import type { Change } from '../types/common.js';
import type { SortedMapView } from '../types/map-view.js';

/** How to make a collection from a map, and how to keep it up to date. */
export interface Derivation<K, V, R> {
  /** Must not give `map` itself, which would then live for as long as the result stays the same. */
  create(map: SortedMapView<K, V>): R;
  /** Gives `result` itself if the changes make no difference to it. */
  update(result: R, changes: Change<K, V>[]): R;
  isSame(a: R, b: R): boolean;
}

/** A key that gives way to one that ties with it is a change: callbacks can tell the two apart. */
export const EXACTLY = { sameKey: Object.is };

/**
 * A selector that brings its last result up to date with the changes since its last input. It
 * records nothing until it has an answer, so a callback may throw, or call the selector again.
 */
export function follow<K, V, R extends object>(
  caller: string,
  derivation: Derivation<K, V, R>,
): (map: SortedMapView<K, V>) => R {
  const results = new WeakMap<object, R>();
  let last: { readonly map: SortedMapView<K, V>; readonly result: R } | undefined;

  function derive(map: SortedMapView<K, V>): R {
    const known = results.get(map);
    if (!last || localize(last.map.compare) !== localize(map.compare)) {
      return known ?? derivation.create(map);
    }
    const { map: before, result } = last;
    if (known)
      return known === result || ifComparable(() => derivation.isSame(result, known))
        ? result
        : known;
    const changes = ifComparable(() => before.diff(map, EXACTLY));
    return changes ? derivation.update(result, changes) : derivation.create(map);
  }

  return (map) => {
    if (!isOf('SortedMap', map)) throw badArgument(caller, 'a sortwood map or a view of one', map);
    const result = derive(map);
    results.set(map, result);
    last = { map, result };
    return result;
  };
}

/**
 * Two maps can each be sound and yet not compare, as when one has numbers for keys and the other
 * strings. A selector's answer must not depend on what it was asked before, so that is no error.
 */
function ifComparable<T>(compare: () => T): T | undefined {
  try {
    return compare();
  } catch {
    return undefined;
  }
}
