import fc from 'fast-check';
import { describe, it } from 'vitest';
import { assertHolds, LEAF_SIZES, MAP, SET } from '../support/families.js';
import { integers, KEY_KINDS } from '../support/keys.js';
import { keeping, without, withRow } from '../support/model.js';
import { checkAlgebra, checkEverything, checkRelations } from './checks.js';
import { build, FIRST, kinds, plenty, rowsAt } from './sides.js';

const EDITS = {
  put: (c, rows, row, family) => [family.put(c, row), withRow(rows, row)],
  delete: (c, rows, row) => [c.delete(row.key), without(rows, row)],
  replaceKey: (c, rows, row, family) => [
    family.put(c.delete(row.key), row),
    withRow(without(rows, row), row),
  ],
  cutShort: (c, rows, row) => [
    c.deleteRange({ gt: row.key }),
    keeping(rows, ({ n }) => n <= row.n),
  ],
  cutOut: (c, rows, row, _, { keyAt }) => [
    c.deleteRange({ gte: row.key, lt: keyAt(row.n + 20) }),
    keeping(rows, ({ n }) => n < row.n || n >= row.n + 20),
  ],
};

/** Two versions that each lie a few writes from one ancestor, and a slice of each. */
function relatives(family, leafSize) {
  const count = plenty(leafSize);
  const edit = fc.tuple(
    fc.constantFrom('put', 'put', 'delete', ...Object.keys(EDITS)),
    fc.integer({ min: FIRST - 2, max: 2 * count + FIRST }),
  );
  const trim = fc.oneof(fc.nat(2), fc.nat(count >> 1));
  const side = fc.record({ edits: fc.array(edit, { maxLength: 5 }), head: trim, tail: trim });
  function grow(kindName, ...sides) {
    const kind = KEY_KINDS[kindName];
    const first = rowsAt(family, integers(FIRST, FIRST + 2 * count, 2), kind);
    const ancestor = build(family, first, kind.compare, leafSize);
    return sides.map(({ edits, head, tail }) => {
      let [subject, rows] = [ancestor, first];
      for (const [name, n] of edits) {
        const [row] = rowsAt(family, [n], kind, { twin: 1, shift: 1 });
        [subject, rows] = EDITS[name](subject, rows, row, family, kind);
      }
      const ends = [head, rows.length - tail];
      return {
        subject,
        rows,
        part: { subject: subject.slice(...ends), rows: rows.slice(...ends) },
      };
    });
  }
  return (check) =>
    fc.assert(
      fc.property(kinds, side, side, (...drawn) => check(...grow(...drawn))),
      { numRuns: 25 },
    );
}

describe.each([MAP, SET])(
  'algebra, diff and patch of $name versions that share nodes',
  (family) => {
    it.each(LEAF_SIZES)('match sorted arrays, at leaf size %s', (size) =>
      relatives(
        family,
        size,
      )((mine, theirs) => {
        checkEverything(family, mine, theirs);
        assertHolds(family, theirs.subject, theirs.rows);
      }),
    );

    it.each(LEAF_SIZES)('see nothing of a shared node outside a view, at leaf size %s', (size) =>
      relatives(
        family,
        size,
      )((mine, theirs) => {
        checkAlgebra(family, mine, theirs.part);
        checkAlgebra(family, mine, mine.part);
        checkRelations(family, mine.part, theirs.part);
        if (family === MAP) {
          const keysOf = ({ subject, rows }) => ({
            subject: subject.keySet(),
            rows: rows.map(({ n, key }) => ({ n, key })),
          });
          checkAlgebra(MAP, mine, keysOf(theirs.part), ['intersection', 'difference']);
          checkRelations(SET, keysOf(mine), keysOf(theirs));
        }
      }),
    );
  },
);
