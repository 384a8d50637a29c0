import { showBriefly } from '../support/show.js';
import { isNatural, signOf } from './direction.js';
import {
  checkNaturalKey,
  compareCommonKinds,
  compareSigned,
  isByKind,
  isNaturalKey,
} from './natural.js';
import type { Comparator } from './types.js';

/** Calls a comparator that may be the user's, and throws rather than act on a senseless answer. */
export function ask<K>(compare: Comparator<K>, a: K, b: K): number {
  return checkAnswer(compare(a, b), a, b);
}

export function checkAnswer(order: unknown, a: unknown, b: unknown): number {
  return typeof order === 'number' && order === order ? order : excuse(order, a, b);
}

/** Whether no comparator can tell `a` from `b`, as one might `-0` from `0`. Faster than `Object.is`. */
export function isSurelySame(a: unknown, b: unknown): boolean {
  return a === b && a !== 0;
}

function excuse(order: unknown, a: unknown, b: unknown): 0 {
  // `Infinity - Infinity`, from the commonest comparator of all.
  if (typeof order === 'number' && a === b) return 0;
  throw brokenComparator(order, a, b, 'a negative number, 0 or a positive number');
}

function brokenComparator(order: unknown, a: unknown, b: unknown, expected: string): TypeError {
  return new TypeError(
    `The comparator returned ${showBriefly(order)} for ${showBriefly(a)} and ${showBriefly(b)}. ` +
      `It must return ${expected}.`,
  );
}

/** False for a key that no collection under `compare` can hold. */
export function hasPlace<K>(key: unknown, compare: Comparator<K>): key is K {
  return isNatural(compare) ? isNaturalKey(key) : key !== undefined;
}

export function checkKey<K>(key: K, compare: Comparator<K>, caller: string): void {
  if (key === undefined) {
    throw new TypeError(`${caller}: undefined is never a key. Pass a real key.`);
  }
  if (isNatural(compare)) checkNaturalKey(key, caller);
}

/** A first key meets no other, so it is tried against itself: that exposes `a > b ? 1 : -1`. */
export function checkFirstKey<K>(key: K, compare: Comparator<K>): void {
  const order = ask(compare, key, key);
  if (order !== 0) throw brokenComparator(order, key, key, '0 for keys that tie');
}

/**
 * `compare` for keys that have a place. Natural keys of unlike kinds are an error in the name of
 * `caller`; with no `caller`, they merely differ.
 */
export function trusting<K>(compare: Comparator<K>, caller?: string): Comparator<K> {
  const sign = signOf(compare);
  return sign ? (key, other) => compareSigned(sign, key, other, caller) : compare;
}

/**
 * Checks `key`, then compares it with `last`, the greatest key so far. Positive if there is none.
 * Every key of a bulk load comes through here, hence the short cuts.
 */
export function compareWithLast<K>(
  key: K,
  last: K | undefined,
  compare: Comparator<K>,
  caller: string,
): number {
  const sign = signOf(compare);
  const order = sign && compareCommonKinds(key, last);
  if (sign && !isByKind(order)) return (sign * order) | 0;
  checkKey(key, compare, caller);
  if (last !== undefined)
    return sign ? compareSigned(sign, key, last, caller) : ask(compare, key, last);
  checkFirstKey(key, compare);
  return 1;
}
