import type { Order } from 'sortwood';

/** The jobs never look into a key, so to them it might as well be a number. */
export type Key = number;
export type Compare<K = Key> = (a: K, b: K) => number;

export interface KeyKind<K = Key> {
  readonly title: string;
  /** A new key each time. Keys are in the order of their indexes. */
  keyAt(index: number): K;
  /** What the peers are given: the cheapest comparator, written by hand. */
  readonly compare: Compare<K>;
  /** What sortwood is given, as its manual says. Without it, that is the natural order. */
  order?(helpers: typeof Order): Compare<K>;
}

interface Seat {
  readonly row: number;
  readonly place: number;
}

const kind = <K>(it: KeyKind<K>): KeyKind => it as unknown as KeyKind;
const seatAt = (index: number): Seat => ({ row: index >> 3, place: index & 7 });
const bySeat: Compare<Seat> = (a, b) => a.row - b.row || a.place - b.place;

export const keyKinds: Record<string, KeyKind> = {
  numbers: kind({ title: 'numbers', keyAt: (index) => index, compare: (a, b) => a - b }),
  descending: kind({
    title: 'descending',
    keyAt: (index) => 1_000_000 - index,
    compare: (a, b) => b - a,
    order: ({ reverse }) => reverse(),
  }),
  strings: kind({
    title: 'strings',
    // `join` gives a flat string, where `+` would give a rope for the first reader to flatten.
    keyAt: (index) => ['customer/order/', 100_000_000 + index].join(''),
    compare: (a, b) => (a < b ? -1 : a === b ? 0 : 1),
  }),
  dates: kind({
    title: 'Dates',
    keyAt: (index) => new Date(1_700_000_000_000 + index * 1000),
    compare: (a, b) => a.getTime() - b.getTime(),
  }),
  tuples: kind({
    title: 'tuples',
    keyAt: (index) => [index >> 3, index & 7],
    compare: (a, b) => a[0] - b[0] || a[1] - b[1],
  }),
  comparator: kind({
    title: 'own comparator',
    keyAt: seatAt,
    compare: bySeat,
    order: () => bySeat,
  }),
  chain: kind({
    title: 'Order.chain',
    keyAt: seatAt,
    compare: bySeat,
    order: ({ chain, by }) =>
      chain<Seat>(
        by((seat) => seat.row),
        by((seat) => seat.place),
      ),
  }),
};
