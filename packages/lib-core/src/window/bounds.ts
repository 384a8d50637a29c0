import { isNatural, localize, natural } from '../order/direction.js';
import { ask, checkKey, trusting } from '../order/keys.js';
import { checkNaturalKey } from '../order/natural.js';
import type { Comparator } from '../order/types.js';
import { badArgument, checkBoolean, checkFunction, checkOptions } from '../support/arguments.js';
import { showBriefly } from '../support/show.js';
import { keyOf } from '../tree/spot.js';
import type { Bounds, Inclusivity } from '../types/common.js';
import type { Window } from './window.js';

// Each function here checks the arguments of a public method and narrows a window by them.

const BOUNDS = ['gte', 'gt', 'lte', 'lt', 'prefix'];

/** What bounds are measured against: the keys of a window, or something selected from each. */
interface Scale<S> {
  readonly compare: Comparator<S>;
  /** How many come before `bound`, or at or before it if `inclusive`. */
  rank(bound: S, inclusive: boolean, caller: string): number;
}

export function within<K, V, S = K>(
  window: Window<K, V>,
  bounds: Bounds<S>,
  caller: string,
  scale = window as unknown as Scale<S>,
  select?: (key: K) => S,
): Window<K, V> {
  checkOptions(bounds, BOUNDS, caller);
  const { gte, gt, lte, lt, prefix } = bounds;
  let start = 0;
  let end = window.size;
  if (prefix !== undefined) {
    const heads = headsOf(window, prefix as S, scale, caller, select);
    start = heads.rank(prefix as S, false, caller);
    end = heads.rank(prefix as S, true, caller);
  }
  if (gte !== undefined) start = Math.max(start, scale.rank(gte, false, caller));
  if (gt !== undefined) start = Math.max(start, scale.rank(gt, true, caller));
  if (lte !== undefined) end = Math.min(end, scale.rank(lte, true, caller));
  if (lt !== undefined) end = Math.min(end, scale.rank(lt, false, caller));
  return window.slice(start, end);
}

export function withinBy<K, V, S>(
  window: Window<K, V>,
  select: (key: K) => S,
  bounds: Bounds<S>,
  caller: string,
  order: Comparator<S> = natural,
): Window<K, V> {
  checkFunction(select, caller, 'select');
  checkFunction(order, caller, 'compare');
  const compare = localize(order);
  function checked(key: K): S {
    const selected = select(key);
    if (isNatural(compare)) checkNaturalKey(selected, caller);
    return selected;
  }
  const at = (index: number): S => checked(window.at(index, keyOf)!);
  if (window.size > 1 && ask(trusting(compare, caller), at(0), at(-1)) > 0) {
    throw new TypeError(
      `${caller}: the order runs the other way. Select what the collection is sorted by, or pass Order.reverse().`,
    );
  }
  return within(window, bounds, caller, scaleBy(window, checked, compare), checked);
}

function scaleBy<K, S>(
  window: Window<K, unknown>,
  select: (key: K) => S,
  compare: Comparator<S>,
): Scale<S> {
  return {
    compare,
    rank(bound, inclusive, caller) {
      checkKey(bound, compare, caller);
      return window.count((key) => {
        const order = ask(trusting(compare, caller), bound, select(key));
        return inclusive ? order >= 0 : order > 0;
      });
    },
  };
}

/** The scale of each key's start, as long as `prefix`. */
function headsOf<K, S>(
  window: Window<K, unknown>,
  prefix: S,
  scale: Scale<S>,
  caller: string,
  select = (key: K): unknown => key,
): Scale<S> {
  if (!isNatural(scale.compare)) {
    throw new TypeError(`${caller}: prefix needs natural order or its reverse. Use rangeWhere.`);
  }
  if (typeof prefix !== 'string' && !Array.isArray(prefix)) {
    throw badArgument(caller, 'prefix to be a string or an array', prefix);
  }
  // Throws unless the keys are of the prefix's kind, and so can be sliced.
  scale.rank(prefix, false, caller);
  return scaleBy(
    window,
    (key) => (select(key) as string).slice(0, prefix.length) as S,
    scale.compare,
  );
}

export function where<K, V>(
  window: Window<K, V>,
  locate: (key: K) => number,
  caller: string,
): Window<K, V> {
  checkFunction(locate, caller);
  function sideOf(key: K): number {
    const side = locate(key);
    if (typeof side === 'number' && side === side) return side;
    throw badArgument(caller, `a number from the callback for ${showBriefly(key)}`, side);
  }
  return window.slice(
    window.count((key) => sideOf(key) < 0),
    window.count((key) => sideOf(key) <= 0),
  );
}

export function head<K, V>(
  window: Window<K, V>,
  to: K,
  inclusive: boolean,
  caller: string,
): Window<K, V> {
  checkBoolean(inclusive, caller, 'inclusive');
  return window.slice(0, window.rank(to, inclusive, caller));
}

export function tail<K, V>(
  window: Window<K, V>,
  from: K,
  inclusive: boolean,
  caller: string,
): Window<K, V> {
  checkBoolean(inclusive, caller, 'inclusive');
  return window.slice(window.rank(from, !inclusive, caller), window.size);
}

export function between<K, V>(
  window: Window<K, V>,
  from: K,
  to: K,
  options: Inclusivity = {},
  caller: string,
): Window<K, V> {
  checkOptions(options, ['fromInclusive', 'toInclusive'], caller);
  const { fromInclusive = true, toInclusive = false } = options;
  checkBoolean(fromInclusive, caller, 'fromInclusive');
  checkBoolean(toInclusive, caller, 'toInclusive');
  const start = window.rank(from, !fromInclusive, caller);
  const end = window.rank(to, toInclusive, caller);
  // Bounds with a key between them are in order.
  if (start >= end && ask(trusting(window.compare, caller), from, to) > 0) {
    throw new RangeError(
      `${caller}: from (${showBriefly(from)}) is after to (${showBriefly(to)}).`,
    );
  }
  return window.slice(start, end);
}

/** Reads `start` and `end` as `Array.prototype.slice` does. */
export function byIndex<K, V>(window: Window<K, V>, start = 0, end = window.size): Window<K, V> {
  function resolve(index: number): number {
    const offset = Math.trunc(index) || 0;
    return offset < 0 ? Math.max(window.size + offset, 0) : Math.min(offset, window.size);
  }
  return window.slice(resolve(start), resolve(end));
}
