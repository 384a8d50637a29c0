import type { SortedMapView } from 'sortwood';
import { isObject } from '#core/support/arguments.js';
import { brandOf, type Brand } from '#core/support/brand.js';
import type { MergeHints } from '#core/support/protocol.js';
import { fieldOf, namesOf, type Fields } from './fields.js';
import { isPlainObject, type Depth } from './kinds.js';

type Same = (a: unknown, b: unknown) => boolean;
type Keyed = ReadonlyMap<unknown, unknown>;

/** Whether two values have the same contents, at any depth. What they share is not visited. */
export function same(a: unknown, b: unknown, depth: Depth, hints?: MergeHints): boolean {
  if (Object.is(a, b)) return true;
  if (!isObject(a) || !isObject(b)) return false;
  const inside = depth.deeper();
  const samePart: Same = (x, y) => same(x, y, inside, hints);

  if (isPlainObject(a)) return isPlainObject(b) && sameFields(a as Fields, b as Fields, samePart);
  const brand = brandOf(a);
  if (brand) return brand === brandOf(b) && sameOfOurs(brand, a, b, samePart);

  const tag = tagOf(a);
  if (tag !== tagOf(b)) return false;
  if (Array.isArray(a)) return sameItems(a, b as unknown[], samePart);
  if (tag === 'Date') return Object.is(Number(a), Number(b));
  if (tag === 'Map' || tag === 'Set') return sameKeyed(a as Keyed, b as Keyed, samePart);
  if (tag === 'ArrayBuffer' || ArrayBuffer.isView(a)) {
    return sameItems(numbersIn(a), numbersIn(b), Object.is);
  }
  // Another class's `equals` may throw on, or convert, what is not of that class.
  if (Object.getPrototypeOf(a) !== Object.getPrototypeOf(b)) return false;
  const { equals } = a as { equals?: unknown };
  return (typeof equals === 'function' ? equals.call(a, b) : hints?.sameInstance?.(a, b)) === true;
}

/** Unlike `instanceof`, this knows the built-ins of another realm. */
function tagOf(value: object): string {
  return Object.prototype.toString.call(value).slice('[object '.length, -1);
}

function sameFields(a: Fields, b: Fields, samePart: Same): boolean {
  const names = namesOf(a);
  return (
    names.length === namesOf(b).length &&
    names.every((name) => samePart(fieldOf(a, name), fieldOf(b, name)))
  );
}

export function sameItems(a: ArrayLike<unknown>, b: ArrayLike<unknown>, samePart: Same): boolean {
  if (a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) if (!samePart(a[i], b[i])) return false;
  return true;
}

function sameOfOurs(brand: Brand, a: object, b: object, samePart: Same): boolean {
  const [x, y] = [a, b] as SortedMapView<unknown, unknown>[];
  if (x.size !== y.size) return false;
  if (x.compare === y.compare) {
    const sameKey = samePart;
    if (brand.startsWith('SortedMap')) return x.equals(y, { sameKey, sameValue: samePart });
    if (brand.startsWith('SortedSet')) return x.equals(y, { sameKey });
  }
  // Each of ours, a history too, lists all of its contents when it is iterated.
  return sameItems([...x], [...y], samePart);
}

/** In any order, unless the keys are objects that only look alike: those are paired by position. */
function sameKeyed(a: Keyed, b: Keyed, samePart: Same): boolean {
  if (a.size !== b.size) return false;
  const keys = [...a.keys()];
  if (!keys.every((key) => b.has(key))) return sameItems([...a], [...b], samePart);
  return !('get' in a) || keys.every((key) => samePart(a.get(key), b.get(key)));
}

function numbersIn(binary: object): ArrayLike<unknown> {
  if ('length' in binary) return binary as ArrayLike<unknown>;
  if (!ArrayBuffer.isView(binary)) return new Uint8Array(binary as ArrayBuffer);
  return new Uint8Array(binary.buffer, binary.byteOffset, binary.byteLength);
}
