import { isNatural } from '../order/direction.js';
import { ask, strict } from '../order/keys.js';
import { badArgument, checkBoolean, checkFunction, checkOptions } from '../support/arguments.js';
import { showBriefly } from '../support/show.js';
import type { Bounds, Inclusivity } from '../types/common.js';
import type { Window } from './window.js';

// Each function here checks the arguments of a public method and narrows a window by them.

const BOUNDS = ['gte', 'gt', 'lte', 'lt', 'prefix'];

export function within<K, V>(
  window: Window<K, V>,
  bounds: Bounds<K>,
  caller: string,
): Window<K, V> {
  checkOptions(bounds, BOUNDS, caller);
  const { gte, gt, lte, lt, prefix } = bounds;
  const base = prefix === undefined ? window : withPrefix(window, prefix, caller);
  let start = 0;
  let end = base.size;
  if (gte !== undefined) start = base.rank(gte, false, caller);
  if (gt !== undefined) start = Math.max(start, base.rank(gt, true, caller));
  if (lte !== undefined) end = base.rank(lte, true, caller);
  if (lt !== undefined) end = Math.min(end, base.rank(lt, false, caller));
  return base.slice(start, end);
}

type Sliceable = string | readonly unknown[];

function withPrefix<K, V>(window: Window<K, V>, prefix: unknown, caller: string): Window<K, V> {
  if (!isNatural(window.compare)) {
    throw new TypeError(`${caller}: prefix needs natural order or its reverse. Use rangeWhere.`);
  }
  if (typeof prefix !== 'string' && !Array.isArray(prefix)) {
    throw badArgument(caller, 'prefix to be a string or an array', prefix);
  }
  // Throws unless the keys are of the prefix's kind, and so can be sliced.
  window.rank(prefix as K, false, caller);
  const compare = strict(window.compare, caller);
  const head = (key: K): K => (key as Sliceable).slice(0, prefix.length) as K;
  return where(window, (key) => -ask(compare, prefix as K, head(key)), caller);
}

export function where<K, V>(
  window: Window<K, V>,
  locate: (key: K) => number,
  caller: string,
): Window<K, V> {
  checkFunction(locate, caller);
  function sideOf(key: K): number {
    const side = locate(key);
    if (typeof side === 'number' && !Number.isNaN(side)) return side;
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
  options: Inclusivity | undefined,
  caller: string,
): Window<K, V> {
  if (options !== undefined) checkInclusivity(options, caller);
  const start = window.rank(from, options?.fromInclusive === false, caller);
  const end = window.rank(to, options?.toInclusive === true, caller);
  // Bounds with a key between them are in order.
  if (start >= end && ask(strict(window.compare, caller), from, to) > 0) {
    throw new RangeError(
      `${caller}: from (${showBriefly(from)}) is after to (${showBriefly(to)}).`,
    );
  }
  return window.slice(start, end);
}

function checkInclusivity(options: Inclusivity, caller: string): void {
  const names = ['fromInclusive', 'toInclusive'] as const;
  checkOptions(options, names, caller);
  for (const name of names) {
    if (options[name] !== undefined) checkBoolean(options[name], caller, name);
  }
}

/** Reads `start` and `end` as `Array.prototype.slice` does. */
export function byIndex<K, V>(window: Window<K, V>, start = 0, end = window.size): Window<K, V> {
  function resolve(index: number): number {
    const offset = Math.trunc(index) || 0;
    return offset < 0 ? Math.max(window.size + offset, 0) : Math.min(offset, window.size);
  }
  return window.slice(resolve(start), resolve(end));
}
