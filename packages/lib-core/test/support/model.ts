import fc from 'fast-check';
import { integers, KEY_KINDS } from './keys.js';

// The model of a collection is a plain array of rows, `{ n, key, value }`, sorted by `n`.

export function withRow(rows, row) {
  const index = rows.findIndex(({ n }) => n >= row.n);
  if (index < 0) return [...rows, row];
  if (rows[index].n > row.n) return rows.toSpliced(index, 0, row);
  if (Object.is(rows[index].value, row.value)) return rows;
  return rows.with(index, { ...rows[index], value: row.value });
}

/** Like `withRow`, gives `rows` itself when nothing changes. */
export function keeping(rows, test) {
  const kept = rows.filter(test);
  return kept.length === rows.length ? rows : kept;
}

export const without = (rows, gone) => keeping(rows, ({ n }) => n !== gone.n);

/** What `update` should do when its callback gives `row.value`. */
export const updated = (rows, row) => (row.value === undefined ? without : withRow)(rows, row);

export const valueAt = (rows, { n }) => rows.find((row) => row.n === n)?.value;

export function isWithin(n, { gte = -Infinity, gt = -Infinity, lte = Infinity, lt = Infinity }) {
  return n >= gte && n > gt && n <= lte && n < lt;
}

/** Bounds on `n` as bounds on keys. */
export function keyBounds(bounds, keyAt) {
  return Object.fromEntries(
    Object.entries(bounds).map(([name, n]) => [name, n === undefined ? n : keyAt(n)]),
  );
}

/** Arbitraries over few enough keys that writes collide, and enough that trees grow deep. */
export function arbitraries(leafSize, hasValues) {
  const span = leafSize === 'default' ? 400 : 30 + 10 * leafSize;
  const n = fc.nat(span);
  const value = hasValues ? fc.constantFrom(0, -0, NaN, 'a', undefined) : fc.constant(undefined);
  const row = fc.record({ n, twin: fc.nat(1), value });
  // Runs of neighbouring keys are what fills a leaf up or wears it thin.
  const run = fc
    .tuple(row, fc.nat(span >> 1), fc.integer({ min: 1, max: 3 }), fc.boolean())
    .map(([first, length, step, isBackwards]) => {
      const rows = integers(first.n, first.n + length, step).map((n) => ({ ...first, n }));
      return isBackwards ? rows.reverse() : rows;
    });
  const end = fc.option(n, { nil: undefined, freq: 4 });
  return {
    row,
    rows: fc.oneof(run, run, fc.array(row, { maxLength: 30, size: 'max' })),
    bounds: fc.record({ gte: end, gt: end, lte: end, lt: end }, { requiredKeys: [] }),
    kind: fc.constantFrom(...Object.keys(KEY_KINDS)),
  };
}

/** Gives the drawn rows of a step their keys. */
export function withKeys(step, { keyAt }) {
  const keyed = ({ n, twin, value }) => ({ n, key: keyAt(n, twin), value });
  return { ...step, row: keyed(step.row), rows: step.rows.map(keyed) };
}
