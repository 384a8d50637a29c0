import { isNatural } from '../order/direction.js';
import { isNaturalKey } from '../order/natural.js';
import type { Comparator } from '../order/types.js';
import { badArgument } from '../support/arguments.js';

/** What the built-in `Set` takes as another set. */
export interface SetLike {
  readonly size: number;
  has(key: unknown): boolean;
  keys(): Iterator<unknown>;
}

type Unknown = Partial<SetLike & Iterable<unknown> & { get: unknown }> | undefined;

/** Whether `source` can be read only by way of its `keys()`. */
export function isSetLike(source: unknown): source is SetLike {
  const { has, keys, [Symbol.iterator]: iterate } = (source as Unknown) ?? {};
  return !iterate && typeof has === 'function' && typeof keys === 'function';
}

/**
 * The keys that an argument stands for, in a collection that holds `sample`. A map stands for its
 * pairs, so it is refused where pairs cannot be keys: each would pass for one that is absent.
 */
export function keysIn<K>(
  source: Iterable<unknown>,
  compare: Comparator<K>,
  sample: K | undefined,
  caller: string,
): Iterable<unknown> {
  if (isSetLike(source)) return { [Symbol.iterator]: () => source.keys() };
  if (isNatural(compare) && (source as Unknown)?.get) {
    const pair: unknown = source[Symbol.iterator]?.().next().value;
    if (Array.isArray(pair) && !(isNaturalKey(pair) && Array.isArray(sample ?? pair))) {
      throw badArgument(caller, "keys and not pairs, such as a map's keys()", source);
    }
  }
  return source;
}
