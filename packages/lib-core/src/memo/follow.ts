import { isOf } from '../window/load.js';
import { localize } from '../order/direction.js';
import { badArgument } from '../support/arguments.js';
import type { Change } from '../types/common.js';
import type { SortedMapView } from '../types/map-view.js';
import { LooseCache } from './cache.js';

/**
 * How to make a collection from a source, and how to keep it up to date. A set passes for a map
 * from each item to itself, as long as only methods that both have are called.
 */
export interface Derivation<K, V, R> {
  readonly takesSets?: true;
  /** Must not give `source` itself, which would then live for as long as the result stays the same. */
  create(source: SortedMapView<K, V>): R;
  /** Gives `last` itself if the changes, which led to `source`, make no difference to it. */
  update(last: R, changes: Change<K, V>[], source: SortedMapView<K, V>): R;
  /** The contents of `known`, an earlier result, in the objects of `last` where they are the same. */
  reuse(last: R, known: R): R;
}

/** A key that gives way to one that ties with it is a change: callbacks can tell the two apart. */
export const EXACTLY = { sameKey: Object.is };

export function lastIfSame<R extends SortedMapView<unknown, unknown>>(last: R, known: R): R {
  return last.equals(known, EXACTLY) ? last : known;
}

export function changesBetween<K, V>(
  before: SortedMapView<K, V>,
  after: SortedMapView<K, V>,
): Change<K, V>[] {
  const changes = before.diff(after, EXACTLY);
  if (isOf('SortedMap', after)) return changes;
  return changes.map(({ type, key }) => {
    const item = key as unknown as V;
    return type === 'add' ? { type, key, value: item } : { type: 'delete', key, previous: item };
  });
}

/**
 * A selector that brings its last result up to date with the changes since its last input. It
 * records nothing until it has an answer, so a callback may throw, or call the selector again.
 */
export function follow<K, V, R extends object>(
  caller: string,
  derivation: Derivation<K, V, R>,
): (source: unknown) => R {
  const results = new LooseCache<R>();
  let last: { readonly source: SortedMapView<K, V>; readonly result: R } | undefined;

  function check(source: unknown): asserts source is SortedMapView<K, V> {
    if (isOf('SortedMap', source) || (derivation.takesSets && isOf('SortedSet', source))) return;
    const kinds = derivation.takesSets ? 'map or set,' : 'map';
    throw badArgument(caller, `a sortwood ${kinds} or a view of one`, source);
  }

  function derive(source: SortedMapView<K, V>): R {
    const known = results.get(source);
    if (!last || !areAlike(last.source, source)) return known ?? derivation.create(source);
    const { source: before, result } = last;
    if (known) return ifComparable(() => derivation.reuse(result, known)) ?? known;
    const changes = ifComparable(() => changesBetween(before, source));
    return changes ? derivation.update(result, changes, source) : derivation.create(source);
  }

  return (source) => {
    check(source);
    if (source === last?.source) return last.result;
    const result = derive(source);
    results.set(source, result);
    last = { source, result };
    return result;
  };
}

function areAlike<K, V>(a: SortedMapView<K, V>, b: SortedMapView<K, V>): boolean {
  return (
    isOf('SortedMap', a) === isOf('SortedMap', b) && localize(a.compare) === localize(b.compare)
  );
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
