import { brandOf } from '#core/support/brand.js';
import { isBinary } from './bytes.js';
import type { Kind } from './format.js';

/** What `value` is saved as, or `undefined` if it would not come back as what it is. */
export function kindOf(value: object): Kind | undefined {
  const brand = brandOf(value);
  if (brand) return brand.replace('View', '') as Kind;
  const prototype: object | null = Object.getPrototypeOf(value);
  if (prototype === null) return 'NullObject';

  // By name and not by `instanceof`, which passes subclasses and fails values of another realm.
  const name = classNameOf(value);
  if (Object.prototype.toString.call(value) !== `[object ${name}]`) return undefined;
  const parent: object | null = Object.getPrototypeOf(prototype);
  if (parent === null) return name === 'Object' ? name : undefined;
  if (isBinary(name)) return 'Bytes';
  if (Object.getPrototypeOf(parent) !== null) return undefined;
  if (name === 'Array') return isDense(value as unknown[]) ? name : 'SparseArray';
  return name === 'Map' || name === 'Set' || name === 'Date' ? name : undefined;
}

/** The name of the class that made `value`, which must have a prototype. */
export function classNameOf(value: object): string | undefined {
  const prototype: object = Object.getPrototypeOf(value);
  return Object.hasOwn(prototype, 'constructor') ? prototype.constructor?.name : undefined;
}

/** Whether `array` has every index and nothing else. Keys list the indexes first. */
function isDense(array: unknown[]): boolean {
  // Spelling out the keys of a long array is slow, and only a hole could hide an extra one.
  if (Object.values(array).length !== array.length) return false;
  if (!array.includes(undefined)) return true;
  return Object.keys(array).at(-1) === String(array.length - 1);
}
