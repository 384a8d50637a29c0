import { Order } from 'sortwood';

const digits = (n) => String(n).padStart(4, '0');

/**
 * The kinds of key that take different routes through the library. `keyAt(n)` rises with `n`, from
 * 0 to 9999, in the kind's order, so a model can sort by `n` and never trust a comparator. Where
 * the kind allows it, keys of one `n` tie but can be told apart, by identity or by `twin`.
 */
export const KEY_KINDS = {
  numbers: { keyAt: (n, twin) => (n === 12 && twin ? -0 : (n - 12) / 2) },
  strings: { keyAt: (n) => (n === 0 ? '' : digits(n)) },
  objects: { keyAt: (n, twin = 0) => ({ n, twin }), compare: (a, b) => (a.n - b.n) / 4 },
  'descending numbers': { keyAt: (n) => 12 - n, compare: Order.reverse() },
  'descending case-blind strings': {
    keyAt: (n, twin) => (twin ? 'K' : 'k') + digits(9999 - n),
    compare: Order.reverse(Order.by((key) => key.toLowerCase())),
  },
  bigints: { keyAt: (n) => BigInt(n - 12) },
  Dates: { keyAt: (n) => new Date(n - 12) },
  'descending strings': { keyAt: (n) => digits(9999 - n), compare: Order.reverse() },
  'descending Dates': { keyAt: (n) => new Date(12 - n), compare: Order.reverse() },
  'descending pairs': { keyAt: (n) => [2500 - (n >> 2), 3 - (n % 4)], compare: Order.reverse() },
  'objects by two fields': {
    keyAt: (n, twin = 0) => ({ day: new Date(n >> 2), name: digits(9999 - n), twin }),
    compare: Order.chain(
      Order.by((key) => key.day),
      Order.by((key) => key.name, Order.reverse()),
    ),
  },
  'objects by a reversed chain of chains': {
    keyAt: (n, twin = 0) => ({ a: -(n >> 4), b: (n >> 2) % 4, c: -n, twin }),
    compare: Order.reverse(
      Order.chain(
        Order.chain(
          Order.by((key) => key.a),
          Order.reverse(Order.by((key) => key.b)),
        ),
        (x, y) => x.c - y.c,
      ),
    ),
  },
  arrays: { keyAt: (n) => (n % 4 === 0 ? [n >> 2] : [n >> 2, digits(n)]) },
};

export const caseBlind = Order.by((key) => key.toLowerCase());

/** `start` up to, but not including, `end`. */
export function integers(start, end, step = 1) {
  return Array.from({ length: Math.ceil((end - start) / step) }, (_, i) => start + i * step);
}

/** The same items in a fixed order that is far from sorted. */
export function scattered(items) {
  const hash = (i) => Math.imul(i + 1, 0x9e3779b1) >>> 0;
  return integers(0, items.length)
    .sort((a, b) => hash(a) - hash(b))
    .map((i) => items[i]);
}

/** An ascending comparator for numbers, and `count(work)`: how often `work` calls it. */
export function counting() {
  let calls = 0;
  return {
    compare(a, b) {
      calls++;
      return a - b;
    },
    count(work) {
      const before = calls;
      work();
      return calls - before;
    },
  };
}
