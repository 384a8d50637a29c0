import { isDate, showBriefly } from '../support/show.js';

type Kind = 'number' | 'bigint' | 'string' | 'boolean' | 'Date' | 'array';

/** What `compareKinds` gives, with either sign, when only their kinds tell two keys apart. */
const BY_KIND = 2;

/** How deeply arrays may nest in a key. An array that holds itself has no place in the order. */
export const DEEPEST = 1000;

function kindOf(key: unknown): Kind {
  if (typeof key !== 'object') return typeof key as Kind;
  return Array.isArray(key) ? 'array' : 'Date';
}

/** Whether natural order has a place for `key`, at least among keys of its own kind. */
export function isNaturalKey(key: unknown, depth = 0): boolean {
  if (typeof key === 'number') return key === key;
  if (typeof key === 'string' || typeof key === 'bigint' || typeof key === 'boolean') return true;
  if (!Array.isArray(key)) return isDate(key) && isNaturalKey(key.getTime());
  if (depth === DEEPEST) return false;
  // Not `every`, which would skip the holes of a sparse array.
  for (const part of key)
    if (typeof part === 'number' ? part !== part : !isNaturalKey(part, depth + 1)) return false;
  return true;
}

export function checkNaturalKey(key: unknown, caller: string): void {
  if (isNaturalKey(key)) return;
  // Most often JSX, from someone who expected an array's `map`.
  const advice = caller.endsWith('.map') ? ' For a plain list, use toArray(convert).' : '';
  throw new TypeError(
    `${caller}: ${showBriefly(key)} has no place in natural order. ` +
      `Use a number, bigint, string, boolean, Date or array of these, or pass { compare }.${advice}`,
  );
}

export function isByKind(order: number): boolean {
  return order === BY_KIND || order === -BY_KIND;
}

/**
 * Natural order for two numbers, two strings or two Dates, and `BY_KIND` for any other pair or for
 * a key with no place. Each kind has operators of its own, which the engine then specialises.
 */
export function compareCommonKinds(a: unknown, b: unknown): number {
  if (typeof a === 'number' && typeof b === 'number') return compareNumbers(a, b);
  if (typeof a === 'string' && typeof b === 'string') return a > b ? 1 : a === b ? 0 : -1;
  return a instanceof Date && b instanceof Date
    ? compareNumbers(a.getTime(), b.getTime())
    : BY_KIND;
}

function compareNumbers(a: number, b: number): number {
  return a < b ? -1 : a > b ? 1 : a === b ? 0 : BY_KIND;
}

/**
 * Natural order for two natural keys. If they are of unlike kinds, it blames `key` in the name of
 * `caller`; with no `caller`, it sorts the kinds apart, so that a search merely misses.
 */
export function compareKinds(key: unknown, other: unknown, caller?: string): number {
  const order =
    Array.isArray(key) && Array.isArray(other)
      ? compareArrays(key, other)
      : compareScalars(key, other);
  if (caller && isByKind(order)) throw clash(key, other, caller);
  return order;
}

/** `compareKinds`, turned round if `sign` is -1. */
export function compareSigned(sign: number, key: unknown, other: unknown, caller?: string): number {
  return (sign * compareKinds(key, other, caller)) | 0;
}

function compareScalars(a: unknown, b: unknown): number {
  const order = compareCommonKinds(a, b);
  if (order !== BY_KIND) return order;
  if (kindOf(a) !== kindOf(b)) return kindOf(a) < kindOf(b) ? -BY_KIND : BY_KIND;
  // Bigints, booleans, and Dates from another realm.
  return (a as bigint) < (b as bigint) ? -1 : (a as bigint) > (b as bigint) ? 1 : 0;
}

function compareArrays(a: unknown[], b: unknown[]): number {
  for (let i = 0; i < a.length && i < b.length; i++) {
    const mine = a[i];
    const theirs = b[i];
    if (mine === theirs) continue;
    if (typeof mine === 'number' && typeof theirs === 'number') return mine < theirs ? -1 : 1;
    const order = compareKinds(mine, theirs);
    if (order !== 0) return order;
  }
  return Math.sign(a.length - b.length);
}

function clash(key: unknown, other: unknown, caller: string): TypeError {
  const kind = kindOf(key);
  const where =
    kind === kindOf(other)
      ? `beside ${showBriefly(other)}, which has a part of another kind`
      : `(${kind === 'array' ? 'an' : 'a'} ${kind}) among ${kindOf(other)}s`;
  return new TypeError(
    `${caller}: cannot order ${showBriefly(key)} ${where}. Convert it, or pass { compare }.`,
  );
}
