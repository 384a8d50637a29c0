import { checkFunction } from '../support/arguments.js';
import { localize, natural, reverse } from './direction.js';
import { ask } from './keys.js';
import type { Comparator, OrderHelpers } from './types.js';

function reverseOf<K>(compare: Comparator<K> = natural): Comparator<K> {
  checkFunction(compare, 'Order.reverse', 'compare');
  return reverse(localize(compare));
}

function by<T, K>(select: (item: T) => K, compare: Comparator<K> = natural): Comparator<T> {
  checkFunction(select, 'Order.by', 'select');
  checkFunction(compare, 'Order.by', 'compare');
  return (a, b) => ask(compare, select(a), select(b));
}

function chain<K>(...comparators: Comparator<K>[]): Comparator<K> {
  for (const compare of comparators) checkFunction(compare, 'Order.chain', 'each comparator');
  return (a, b) => {
    for (const compare of comparators) {
      const order = ask(compare, a, b);
      if (order !== 0) return order;
    }
    return 0;
  };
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
