import { checkFunction, checkOptions } from '../support/arguments.js';
import { walk } from '../tree/walk.js';
import type { Change, DiffOptions, SetChange } from '../types/common.js';
import { operand, type Argument } from './operand.js';
import type { Window } from './window.js';

// How a collection or view stands to another: its differences from it, and the subset tests.

type Same<T> = (mine: T, theirs: T) => boolean;

const always = (): boolean => true;

/** The tests that `options` asks for. Identical things always pass, as those in shared subtrees must. */
export function sameness<K, V>(
  options: DiffOptions<K, V> = {},
  { keysOnly, caller }: Argument,
): { sameKey: Same<K>; sameValue: Same<V> } {
  checkOptions(options, keysOnly ? ['sameKey'] : ['sameValue', 'sameKey'], caller);
  function orIdentical<T>(same: Same<T> | undefined, name: string, fallback: Same<T>): Same<T> {
    if (same === undefined) return fallback;
    checkFunction(same, caller, name);
    return (mine, theirs) => Object.is(mine, theirs) || same(mine, theirs);
  }
  return {
    sameKey: orIdentical(options.sameKey, 'sameKey', always),
    sameValue: orIdentical(options.sameValue, 'sameValue', keysOnly ? always : Object.is),
  };
}

export function diff<K, V>(
  window: Window<K, V>,
  next: Argument,
  options?: DiffOptions<K, V>,
): (Change<K, V> | SetChange<K>)[] {
  const { sameKey, sameValue } = sameness(options, next);
  const { entries, compare } = operand<K, V>(window, next, false);
  const changes: (Change<K, V> | SetChange<K>)[] = [];
  function deleted(key: K, previous: V): void {
    changes.push(next.keysOnly ? { type: 'delete', key } : { type: 'delete', key, previous });
  }
  function added(key: K, value: V): void {
    changes.push(next.keysOnly ? { type: 'add', key } : { type: 'add', key, value });
  }
  function tie(key: K, previous: V, nextKey: K, value: V): void {
    if (!sameKey(key, nextKey)) {
      // The delete must end up first, and a reversed view's list is turned round below.
      if (!window.reversed) deleted(key, previous);
      added(nextKey, value);
      if (window.reversed) deleted(key, previous);
    } else if (!sameValue(previous, value)) changes.push({ type: 'update', key, previous, value });
  }
  walk(window, entries, compare, { mine: deleted, theirs: added, tie }, true);
  return window.reversed ? changes.reverse() : changes;
}

export function equals<K, V>(
  window: Window<K, V>,
  other: Argument,
  options?: DiffOptions<K, V>,
): boolean {
  const { sameKey, sameValue } = sameness(options, other);
  const { entries, compare, hasStrays } = operand<K, V>(window, other, true);
  if (hasStrays || entries.size !== window.size) return false;
  const tie = (key: K, value: V, theirKey: K, theirValue: V): boolean =>
    !sameKey(key, theirKey) || !sameValue(value, theirValue);
  return !walk(window, entries, compare, { mine: always, tie }, true);
}

export function isSubset<K>(window: Window<K, unknown>, other: Argument): boolean {
  const { entries, compare } = operand(window, other, true);
  return window.size <= entries.size && !walk(window, entries, compare, { mine: always }, true);
}

export function isSuperset<K>(window: Window<K, unknown>, other: Argument): boolean {
  const { entries, compare, hasStrays } = operand(window, other, true);
  if (hasStrays || entries.size > window.size) return false;
  return !walk(window, entries, compare, { theirs: always }, true);
}

export function isDisjoint<K>(window: Window<K, unknown>, other: Argument): boolean {
  const { entries, compare } = operand(window, other, true);
  return !walk(window, entries, compare, { tie: always }, false);
}
