import { showBriefly } from '#core/support/show.js';
import { expectCount, expectFields, expectList, unexpected } from './expect.js';
import type { Builtin, Fields, Outline, Resolve, SavedRecord } from './format.js';
import { entryStep, fieldStep, itemStep } from './steps.js';

// JavaScript's own objects, to and from records.

const MAX_ARRAY_LENGTH = 0xffff_ffff;

export function outlineBuiltin(kind: Builtin, value: object): Outline {
  const symbol = Object.getOwnPropertySymbols(value).find((key) =>
    Object.prototype.propertyIsEnumerable.call(value, key),
  );
  if (symbol) throw new Error(`it has a property keyed by ${String(symbol)}.`);

  switch (kind) {
    case 'Object':
      return outlineFields(value, (fields) => fields);
    case 'NullObject':
      return outlineFields(value, (fields) => [kind, fields]);
    case 'SparseArray':
      return outlineFields(value, (fields) => [kind, { length: (value as []).length, fields }]);
    case 'Array':
      return outlineList(kind, value as unknown[], (index) => `[${index}]`);
  }

  const [extra] = Object.keys(value);
  if (extra !== undefined)
    throw new Error(`it is a ${kind} with a property ${showBriefly(extra)}.`);
  if (kind === 'Set') return outlineList(kind, [...(value as Set<unknown>)], itemStep);
  if (kind === 'Date') return outlineFields(value, () => [kind, (value as Date).toJSON()]);
  const parts = [...(value as Map<unknown, unknown>)].flat();
  return outlineList(kind, parts, (index) => entryStep(parts, index));
}

function outlineFields(value: object, wrap: (fields: Fields) => SavedRecord): Outline {
  const names = Object.keys(value);
  const parts = names.map((name) => (value as Fields)[name]);
  return {
    parts,
    stepTo: (index) => fieldStep(names[index]),
    // `fromEntries` makes `__proto__` a field like any other, as assignment would not.
    record: (tokenOf) =>
      wrap(Object.fromEntries(names.map((name, i) => [name, tokenOf(parts[i])]))),
  };
}

function outlineList(kind: Builtin, parts: unknown[], stepTo: Outline['stepTo']): Outline {
  return { parts, stepTo, record: (tokenOf) => [kind, parts.map(tokenOf)] };
}

/** Works in place. `JSON.parse` made each field an own property, so `__proto__` is safe to assign. */
export function loadFields(fields: Fields, resolve: Resolve): Fields {
  for (const name of Object.keys(fields)) fields[name] = resolve(fields[name]);
  return fields;
}

export function loadBuiltin(kind: unknown, body: unknown, resolve: Resolve): object {
  switch (kind) {
    case 'NullObject':
      return Object.setPrototypeOf(loadFields(expectFields(body, 'the body'), resolve), null);
    case 'Array':
      return expectList(body, 'the body').map(resolve);
    case 'SparseArray':
      return loadSparseArray(expectFields(body, 'the body', ['length', 'fields']), resolve);
    case 'Map':
      return loadMap(expectList(body, 'the body', 2).map(resolve));
    case 'Set':
      return loadSet(expectList(body, 'the body').map(resolve));
    case 'Date':
      return loadDate(body);
    default:
      throw unexpected('a known kind of record', kind);
  }
}

function loadSparseArray(body: Fields, resolve: Resolve): unknown[] {
  const length = expectCount(body.length, '"length"');
  const fields = loadFields(expectFields(body.fields, '"fields"'), resolve);
  // Cut down from the longest there is, an array sets no memory aside for its holes. In
  // JavaScriptCore that holds only if it has once had a read-only item.
  const array = Object.defineProperty<unknown[]>([], MAX_ARRAY_LENGTH - 1, { configurable: true });
  array.length = Math.min(length, MAX_ARRAY_LENGTH);
  for (const [name, value] of Object.entries(fields)) {
    if (name === 'length') throw new Error('an array has a field "length".');
    const property = { value, writable: true, enumerable: true, configurable: true };
    Object.defineProperty(array, name, property);
  }
  if (array.length !== length) throw new Error(`an array does not fit its length, ${length}.`);
  return array;
}

export function loadMap(parts: unknown[]): Map<unknown, unknown> {
  const map = new Map<unknown, unknown>();
  for (let i = 0; i < parts.length; i += 2) map.set(unseen(parts[i], map), parts[i + 1]);
  return map;
}

export function loadSet(items: unknown[]): Set<unknown> {
  const set = new Set<unknown>();
  for (const item of items) set.add(unseen(item, set));
  return set;
}

function unseen(key: unknown, seen: { has(key: unknown): boolean }): unknown {
  if (seen.has(key)) throw new Error(`two keys tie: ${showBriefly(key)} is there twice.`);
  return key;
}

function loadDate(body: unknown): Date {
  // Only the spelling that `toJSON` gives passes, since engines read the others differently.
  const date = new Date(typeof body === 'string' ? body : NaN);
  if (date.toJSON() !== body) throw unexpected('a date such as "2030-01-31T12:00:00.000Z"', body);
  return date;
}
