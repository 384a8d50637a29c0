import { showBriefly } from './show.js';

/** `caller` is the public method, such as `SortedMap.set`, here and throughout the library. */
export function badArgument(caller: string, expected: string, actual: unknown): TypeError {
  return new TypeError(`${caller}: expected ${expected}, got ${showBriefly(actual)}.`);
}

export function checkFunction(value: unknown, caller: string, name = 'the callback'): void {
  if (typeof value !== 'function') throw badArgument(caller, `${name} to be a function`, value);
}

export function checkBoolean(value: unknown, caller: string, name: string): void {
  if (typeof value !== 'boolean') throw badArgument(caller, `${name} to be a boolean`, value);
}

export function checkIterable(value: unknown, caller: string): void {
  if (typeof (value as Iterable<unknown> | undefined)?.[Symbol.iterator] !== 'function') {
    throw badArgument(caller, 'an iterable, such as an array', value);
  }
}

/** Throws unless `value` is an object with no property outside `known`: a typo must not pass. */
export function checkOptions(value: unknown, known: readonly string[], caller: string): void {
  if (
    typeof value !== 'object' ||
    value === null ||
    Symbol.iterator in value ||
    value instanceof Date
  ) {
    throw badArgument(caller, `an object such as { ${known.join(', ')} }`, value);
  }
  for (const name in value) {
    if (!known.some((other) => other === name)) {
      throw new TypeError(`${caller}: unknown property "${name}". Use ${known.join(', ')}.`);
    }
  }
}

export function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}
