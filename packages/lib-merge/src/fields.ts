import { ABSENT } from './kinds.js';

// Plain objects, read and written so that `__proto__` and `toString` are fields like any other.

export type Fields = Record<PropertyKey, unknown>;

const IMMER_DRAFT: unique symbol = /* @__PURE__ */ Symbol.for('immer-state');

export function namesOf(fields: Fields): PropertyKey[] {
  const symbols = Object.getOwnPropertySymbols(fields);
  const isListed = (name: symbol): boolean => ({}).propertyIsEnumerable.call(fields, name);
  return [...Object.keys(fields), ...symbols.filter(isListed)];
}

export function fieldOf(fields: Fields, name: PropertyKey): unknown {
  if (!Object.hasOwn(fields, name)) return ABSENT;
  // Reading a draft's field makes a draft of it, which other versions do not share.
  return fields[IMMER_DRAFT] ? Object.getOwnPropertyDescriptor(fields, name)!.value : fields[name];
}

function hasFields(fields: Fields, expected: ReadonlyMap<PropertyKey, unknown>): boolean {
  const names = namesOf(fields);
  const isExpected = (name: PropertyKey): boolean =>
    expected.has(name) && Object.is(fieldOf(fields, name), expected.get(name));
  return names.length === expected.size && names.every(isExpected);
}

/**
 * An object of `fields`, which came from `first` and `second`: one of those two if it has just
 * these. A new one is frozen if both are, as Immer cannot reach it inside a collection to do so.
 */
export function objectOf(
  fields: ReadonlyMap<PropertyKey, unknown>,
  first: Fields,
  second: Fields,
): Fields {
  if (hasFields(first, fields)) return first;
  if (hasFields(second, fields)) return second;
  const made: Fields = Object.fromEntries(fields);
  Object.setPrototypeOf(made, Object.getPrototypeOf(first));
  return Object.isFrozen(first) && Object.isFrozen(second) ? Object.freeze(made) : made;
}
