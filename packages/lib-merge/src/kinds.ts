import { isObject } from '#core/support/arguments.js';
import { brandOf } from '#core/support/brand.js';

/** Stands for a field or entry that is not there, since `undefined` is a fine value. */
export const ABSENT: unique symbol = /* @__PURE__ */ Symbol('absent');

export const MAX_DEPTH = 500;

/** The kinds that are made of parts with names. Any other value is taken whole. */
export type Kind = 'object' | 'collection' | 'history';

/** What is needed of an `UndoHistory`, whose entry point is built on this one. */
export interface History {
  readonly present: unknown;
  absorb(state: unknown): History;
}

/** Also true of one from another realm, such as Jest's sandbox. */
export function isPlainObject(value: unknown): boolean {
  if (!isObject(value)) return false;
  const prototype: object | null = Object.getPrototypeOf(value);
  if (prototype === null || prototype === Object.prototype) return true;
  return Object.getPrototypeOf(prototype) === null && prototype.constructor?.name === 'Object';
}

/** The kind that both values have, if they have one. A map and a set have none in common. */
export function commonKind(a: unknown, b: unknown): Kind | undefined {
  if (isPlainObject(a)) return isPlainObject(b) ? 'object' : undefined;
  const brand = brandOf(a);
  if (brand !== brandOf(b)) return undefined;
  if (brand === 'SortedMap' || brand === 'SortedSet') return 'collection';
  return brand === 'UndoHistory' ? 'history' : undefined;
}

/** How far into a value a call has gone, so that a cycle is an error and not an overflow. */
export class Depth {
  readonly #caller: string;
  readonly #level: number;

  constructor(caller: string, level = 0) {
    this.#caller = caller;
    this.#level = level;
  }

  deeper(): Depth {
    if (this.#level < MAX_DEPTH) return new Depth(this.#caller, this.#level + 1);
    throw new RangeError(
      `${this.#caller}: the state has a cycle, or is nested more than ${MAX_DEPTH} deep.`,
    );
  }
}
