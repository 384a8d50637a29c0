import type { EntityId } from '@reduxjs/toolkit';

const MOST_EXACT_DIGITS = 15;
/** The length of `String(-1.2345678901234567e-6)`. */
const LONGEST_NUMBER = 25;

export function isId(value: unknown): value is EntityId {
  return typeof value === 'string' || (typeof value === 'number' && !Number.isNaN(value));
}

/**
 * Numbers, and the strings that spell them, by value; then other strings. Two ids tie exactly when
 * they would name the same property of an object. What is no id comes last, so looking it up is safe.
 */
export function compareIds(a: unknown, b: unknown): number {
  if (a === b) return 0;
  const x = typeof a === 'number' ? a : numberSpelledBy(a);
  const y = typeof b === 'number' ? b : numberSpelledBy(b);
  if (x < y) return -1;
  if (x > y) return 1;
  if (x === y) return 0;
  if (!Number.isNaN(x)) return -1;
  if (!Number.isNaN(y)) return 1;
  if (typeof a === 'string') return typeof b === 'string' && a > b ? 1 : -1;
  return typeof b === 'string' ? 1 : 0;
}

/** One value for all the ids that tie, for use in a built-in `Map`. */
export function keyOf(id: EntityId): EntityId {
  const number = numberSpelledBy(id);
  return Number.isNaN(number) ? id : number;
}

/** The defined values of `map`, whose keys come from `keyOf`, in the order of `compareIds`. */
export function valuesByKey<T>(map: Map<EntityId, T | undefined>): T[] {
  const numbers: number[] = [];
  const strings: string[] = [];
  const values: T[] = [];
  let isInOrder = true;
  let last: EntityId | undefined;
  map.forEach((value, key) => {
    if (value === undefined) return;
    isInOrder &&= last === undefined || compareIds(last, key) < 0;
    last = key;
    values.push(value);
    if (typeof key === 'number') numbers.push(key);
    else strings.push(key);
  });
  if (isInOrder) return values;
  // Sorts that call no comparator are far quicker.
  let index = 0;
  for (const key of new Float64Array(numbers).sort()) values[index++] = map.get(key) as T;
  for (const key of strings.sort()) values[index++] = map.get(key) as T;
  return values;
}

/** The number whose `String` is `id`, or `NaN`. Most ids are settled without parsing or printing. */
function numberSpelledBy(id: unknown): number {
  if (typeof id !== 'string' || id.length > LONGEST_NUMBER) return NaN;
  let value = 0;
  let length = 0;
  for (; length < id.length; length++) {
    const digit = id.charCodeAt(length) - 48;
    if (digit < 0 || digit > 9) break;
    value = value * 10 + digit;
  }
  if (length < id.length) {
    const next = id[length];
    const mayGoOn = length === 0 ? next === '-' || next === 'I' : next === '.' || next === 'e';
    if (!mayGoOn) return NaN;
  } else if (length <= MOST_EXACT_DIGITS && id[0] > '0') {
    return value;
  }
  const parsed = Number(id);
  return !Number.isNaN(parsed) && String(parsed) === id ? parsed : NaN;
}
