import { checkFunction } from '../support/arguments.js';
import { isNatural, localize, natural, reverse, signOf } from './direction.js';
import { ask } from './keys.js';
import { leadOf, withLead, type Lead } from './lead.js';
import type { Comparator, OrderHelpers } from './types.js';

function reverseOf<K>(compare: Comparator<K> = natural): Comparator<K> {
  checkFunction(compare, 'Order.reverse', 'compare');
  const reversed = reverse(localize(compare));
  const lead = leadOf(compare);
  if (!lead || leadOf(reversed)) return reversed;
  return withLead(reversed, { ...lead, sign: -lead.sign, rest: reverse(lead.rest) });
}

const tie = (): number => 0;

function by<T, K>(select: (item: T) => K, compare: Comparator<K> = natural): Comparator<T> {
  checkFunction(select, 'Order.by', 'select');
  checkFunction(compare, 'Order.by', 'compare');
  if (!isNatural(compare)) return (a, b) => ask(compare, select(a), select(b));
  return fromLead({ select, sign: signOf(compare), rest: tie });
}

function chain<K>(...comparators: Comparator<K>[]): Comparator<K> {
  return comparators.reduceRight((next: Comparator<K>, first) => {
    checkFunction(first, 'Order.chain', 'each comparator');
    const lead = leadOf(first);
    if (!lead) return (a, b) => ask(first, a, b) || next(a, b);
    return fromLead({ ...lead, rest: lead.rest === tie ? next : chain(lead.rest, next) });
  }, tie);
}

function fromLead<K>(lead: Lead<K>): Comparator<K> {
  const { select, sign, rest } = lead;
  return withLead((a, b) => (sign * natural(select(a), select(b))) | 0 || rest(a, b), lead);
}

/** `side` is what a null gives against any other key. */
function placeNulls<K>(
  compare: Comparator<K>,
  side: number,
  caller: string,
): Comparator<K | null | undefined> {
  checkFunction(compare, caller, 'compare');
  return (a, b) => {
    if (a == null) return b == null ? 0 : side;
    return b == null ? -side : compare(a, b);
  };
}

/**
 * Natural order, and helpers that build comparators.
 *
 * @example
 * ['oak', 'ash', 'yew'].sort(Order.reverse()); // ['yew', 'oak', 'ash']
 */
export const Order: OrderHelpers = /* @__PURE__ */ Object.freeze({
  natural,
  reverse: reverseOf,
  by,
  chain,
  nullsFirst: <K>(compare: Comparator<K> = natural) => placeNulls(compare, -1, 'Order.nullsFirst'),
  nullsLast: <K>(compare: Comparator<K> = natural) => placeNulls(compare, 1, 'Order.nullsLast'),
});
