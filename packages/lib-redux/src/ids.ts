import type { EntityId } from '@reduxjs/toolkit';

const MOST_EXACT_DIGITS = 15;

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

/** The number whose `String` is `id`, or `NaN`. Most ids are settled without parsing or printing. */
function numberSpelledBy(id: unknown): number {
  if (typeof id !== 'string') return NaN;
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
