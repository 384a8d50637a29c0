import { checkNaturalKey, compareCommonKinds, compareKinds, isByKind } from './natural.js';
import type { Comparator } from './types.js';

// Registered marks, by which one copy of the library knows the comparators of another.
const IS_NATURAL: unique symbol = /* @__PURE__ */ Symbol.for('sortwood.natural');
const REVERSE_OF: unique symbol = /* @__PURE__ */ Symbol.for('sortwood.reverseOf');

type Marked<K> = Comparator<K> & { [IS_NATURAL]?: true; [REVERSE_OF]?: Comparator<K> };

const reversals = /* @__PURE__ */ new WeakMap<object, unknown>();

export const natural: Comparator<unknown> = /* @__PURE__ */ Object.assign(
  function natural(a: unknown, b: unknown): number {
    const order = compareCommonKinds(a, b);
    if (!isByKind(order)) return order;
    checkNaturalKey(a, 'Order.natural');
    checkNaturalKey(b, 'Order.natural');
    return compareKinds(a, b, 'Order.natural');
  },
  { [IS_NATURAL]: true },
);

/** Always the same function for the same order: trees can be merged only under identical comparators. */
export function reverse<K>(compare: Marked<K>): Comparator<K> {
  let reversed = compare[REVERSE_OF] ?? (reversals.get(compare) as Comparator<K> | undefined);
  if (!reversed) {
    reversed = Object.assign((a: K, b: K) => compare(b, a), { [REVERSE_OF]: compare });
    reversals.set(compare, reversed);
  }
  return reversed;
}

const descending: Comparator<unknown> = /* @__PURE__ */ reverse(natural);

/** This copy's own version of a comparator that may have come from another copy of the library. */
export function localize<K>(compare: Marked<K>): Comparator<K> {
  const forward = compare[REVERSE_OF];
  if (forward) return reverse(localize(forward));
  return compare[IS_NATURAL] ? natural : compare;
}

/** Whether `compare` is natural order, in either direction. */
export function isNatural(compare: unknown): boolean {
  return signOf(compare) !== 0;
}

/** 1 for natural order, -1 for its reverse, and 0 for any other. */
export function signOf(compare: unknown): number {
  return compare === natural ? 1 : compare === descending ? -1 : 0;
}
