import { ABSENT } from './kinds.js';

// Plain objects, read and written so that `__proto__` and `toString` are fields like any other.

export type Fields = Record<PropertyKey, unknown>;

/** A field and its new value, which is `ABSENT` to remove it. */
export type FieldEdit = readonly [name: PropertyKey, value: unknown];

export const IMMER_DRAFT: unique symbol = /* @__PURE__ */ Symbol.for('immer-state');
const DATA = { enumerable: true, writable: true, configurable: true };

export function namesOf(fields: Fields): PropertyKey[] {
  const names: PropertyKey[] = Object.keys(fields);
  for (const symbol of Object.getOwnPropertySymbols(fields)) {
    if (Object.prototype.propertyIsEnumerable.call(fields, symbol)) names.push(symbol);
  }
  return names;
}

export function fieldOf(fields: Fields, name: PropertyKey): unknown {
  if (!Object.hasOwn(fields, name)) return ABSENT;
  // Reading a draft's field makes a draft of it, which other versions do not share.
  return fields[IMMER_DRAFT] ? Object.getOwnPropertyDescriptor(fields, name)!.value : fields[name];
}

/**
 * `fields` with values that came from `source`. A copy is frozen if those two are, since Immer
 * cannot reach inside a collection to freeze it.
 */
export function withFields(fields: Fields, edits: readonly FieldEdit[], source: Fields): Fields {
  if (edits.length === 0) return fields;
  // A compiler may turn the spread into `Object.assign`, which drops a field called `__proto__`.
  const copy: Fields = Object.hasOwn(fields, '__proto__')
    ? Object.fromEntries(namesOf(fields).map((name) => [name, fieldOf(fields, name)]))
    : { ...fields };
  for (const [name, value] of edits) {
    if (value === ABSENT) delete copy[name];
    else if (name !== '__proto__') copy[name] = value;
    else Object.defineProperty(copy, name, { ...DATA, value });
  }
  Object.setPrototypeOf(copy, Object.getPrototypeOf(fields));
  return Object.isFrozen(fields) && Object.isFrozen(source) ? Object.freeze(copy) : copy;
}
