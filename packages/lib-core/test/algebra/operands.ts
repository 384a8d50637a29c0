import fc from 'fast-check';
import { Order } from 'sortwood';
import { MAP } from '../support/families.js';
import { scattered } from '../support/keys.js';
import { checkEverything } from './checks.js';
import { build, FIRST, rowsAt, twoSides } from './sides.js';

// An operand is made from `{ family, rows, kind, compare, make }`, and shows those rows.

/** A slice of a collection that also holds the keys just outside, which the receiver may have. */
function hiding({ family, rows, kind, compare, make }) {
  const [lo, hi] = [rows[0]?.n ?? FIRST, rows.at(-1)?.n ?? FIRST];
  const hidden = (places) => rowsAt(family, places, kind);
  const all = [...hidden([lo - 3, lo - 2, lo - 1]), ...rows, ...hidden([hi + 1, hi + 2])];
  return make(all, compare).slice(3, -2);
}

export const SORTED_OPERANDS = {
  'a collection': ({ rows, compare, make }) => make(rows, compare),
  'a view': hiding,
  'a reversed view': (given) => hiding(given).reversed(),
  'a collection in the reverse order': ({ rows, compare, make }) =>
    make(rows, Order.reverse(compare)),
  'a view in the reverse order': (given) =>
    given
      .make([...given.rows, ...rowsAt(given.family, [0], given.kind)], Order.reverse(given.compare))
      .slice(0, -1),
  'a reversed view in the reverse order': ({ rows, compare, make }) =>
    make(rows, Order.reverse(compare)).reversed(),
  'a collection under another function for the same order': ({ rows, compare, make }) =>
    make(rows, (a, b) => (compare ?? Order.natural)(a, b)),
  'a collection in an unrelated order': ({ rows, make }) => {
    const ranks = new Map(scattered(rows).map(({ key }, rank) => [key, rank]));
    return make(rows, (a, b) => ranks.get(a) - ranks.get(b));
  },
};

export const PLAIN_OPERANDS = {
  'an unsorted array': ({ family, rows }) => scattered(rows).map(family.item),
  'an array with repeats, whose first key and last value count': ({ family, rows, kind }) => [
    ...rows.map((row) => family.item({ ...row, value: 'overwritten' })),
    ...rows.map((row) => family.item({ ...row, key: kind.keyAt(row.n, 1) })),
  ],
  'a built-in collection': ({ family, rows }) => {
    // These turn a key of -0 into 0, so it has to be kept out of them.
    const items = scattered(rows).map(family.item);
    if (rows.some(({ key }) => Object.is(key, -0))) return items;
    return family === MAP ? new Map(items) : new Set(items);
  },
};

/** Runs `check` with `operand` as the argument. `builtAs` is the family that makes it. */
export function withOperand(family, operand, { builtAs = family, check = checkEverything } = {}) {
  const leafSizes = fc.constantFrom([1, 1], [3, 3], [8, 8], [2, 8], ['default', 'default']);
  fc.assert(
    fc.property(twoSides(family, 60), leafSizes, ({ kind, mine, theirs }, [mySize, theirSize]) => {
      const { compare } = kind;
      const make = (rows, order) => build(builtAs, rows, order, builtAs.leafSize ?? theirSize);
      const subject = operand({ family: builtAs, rows: theirs, kind, compare, make });
      const receiver = build(family, mine, compare, mySize);
      check(family, { subject: receiver, rows: mine }, { subject, rows: theirs });
    }),
    { numRuns: 25 },
  );
}
