import { showBriefly } from '#core/support/show.js';
import type { Fields } from './format.js';

// Checks of parsed JSON. Like every error below `read` and `write`, theirs give only the reason:
// those two add the caller and the place.

export function unexpected(expected: string, actual: unknown): Error {
  return new Error(`expected ${expected}, got ${showBriefly(actual)}.`);
}

export function isFields(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** With `known`, any other field is an error: a misspelt one must not pass for an absent one. */
export function expectFields(value: unknown, name: string, known?: readonly string[]): Fields {
  if (!isFields(value)) throw unexpected(`${name} to be an object`, value);
  const stray = known && Object.keys(value).find((field) => !known.includes(field));
  if (stray !== undefined) throw new Error(`${name} has an unknown field ${showBriefly(stray)}.`);
  return value;
}

/** A list of rows laid end to end, each `width` long. */
export function expectList(value: unknown, name: string, width = 1): unknown[] {
  if (!Array.isArray(value)) throw unexpected(`${name} to be an array`, value);
  if (value.length % width === 0) return value;
  throw new Error(`${name} ends in ${width === 2 ? 'half a pair' : 'part of a row'}.`);
}

export function expectCount(value: unknown, name: string): number {
  if (Number.isInteger(value) && (value as number) >= 0) return value as number;
  throw unexpected(`${name} to be a whole number, 0 or more`, value);
}

export function expectBoolean(value: unknown, name: string): boolean {
  if (typeof value !== 'boolean') throw unexpected(`${name} to be true or false`, value);
  return value;
}
