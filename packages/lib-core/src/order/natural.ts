import { isDate, showBriefly } from '../support/show.js';

type Kind = 'number' | 'bigint' | 'string' | 'boolean' | 'Date' | 'array';

/** What `compareAcrossKinds` gives, with either sign, when only their kinds tell two keys apart. */
const BY_KIND = 2;

/** How deeply arrays may nest in a key. An array that holds itself has no place in the order. */
export const DEEPEST = 1000;

function kindOf(key: unknown): Kind {
  if (typeof key !== 'object') return typeof key as Kind;
  return Array.isArray(key) ? 'array' : 'Date';
}

/** Whether natural order has a place for `key`, at least among keys of its own kind. */
export function isNaturalKey(key: unknown, depth = 0): boolean {
  if (typeof key === 'number') return !Number.isNaN(key);
  if (typeof key === 'string' || typeof key === 'bigint' || typeof key === 'boolean') return true;
  if (!Array.isArray(key)) return isDate(key) && !Number.isNaN(key.getTime());
  if (depth === DEEPEST) return false;
  // Not `every`, which would skip the holes of a sparse array.
  for (const part of key) if (!isNaturalKey(part, depth + 1)) return false;
  return true;
}

export function checkNaturalKey(key: unknown, caller: string): void {
  if (isNaturalKey(key)) return;
  throw new TypeError(
    `${caller}: ${showBriefly(key)} has no place in natural order. ` +
      'Use a number, bigint, string, boolean, Date or array of these, or pass { compare }.',
  );
}

/**
 * Natural order made total over all natural keys, by sorting unlike kinds apart. A search with it
 * misses a key of the wrong kind, where natural order itself would throw.
 */
export function compareAcrossKinds(a: unknown, b: unknown): number {
  // Each common kind has operators of its own, which the engine then specialises.
  if (typeof a === 'number' && typeof b === 'number') return a < b ? -1 : a > b ? 1 : 0;
  if (typeof a === 'string' && typeof b === 'string') return a === b ? 0 : a < b ? -1 : 1;
  const kind = kindOf(a);
  if (kind !== kindOf(b)) return kind < kindOf(b) ? -BY_KIND : BY_KIND;
  if (kind === 'array') return compareArrays(a as unknown[], b as unknown[]);
  if (kind === 'Date') return Math.sign((a as Date).getTime() - (b as Date).getTime());
  return a === b ? 0 : (a as bigint) < (b as bigint) ? -1 : 1;
}

function compareArrays(a: unknown[], b: unknown[]): number {
  for (let i = 0; i < a.length && i < b.length; i++) {
    const order = compareAcrossKinds(a[i], b[i]);
    if (order !== 0) return order;
  }
  return Math.sign(a.length - b.length);
}

/** Natural order for two natural keys. Blames `key` if the two are of unlike kinds. */
export function compareLikeKinds(key: unknown, other: unknown, caller: string): number {
  const order = compareAcrossKinds(key, other);
  if (order !== BY_KIND && order !== -BY_KIND) return order;
  const kind = kindOf(key);
  const clash =
    kind === kindOf(other)
      ? `beside ${showBriefly(other)}, which has a part of another kind`
      : `(${kind === 'array' ? 'an' : 'a'} ${kind}) among ${kindOf(other)}s`;
  throw new TypeError(
    `${caller}: cannot order ${showBriefly(key)} ${clash}. Convert it, or pass { compare }.`,
  );
}
