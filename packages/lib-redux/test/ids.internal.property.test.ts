import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compareIds } from '../src/ids.js';

test('ids are ordered as numbers if they spell one, and tie if they name one property', () => {
  const number = fc.oneof(
    fc.integer({ min: -20, max: 20 }),
    fc.maxSafeInteger(),
    fc.double({ noNaN: true }),
  );
  const nearly = fc.string({ unit: fc.constantFrom(...'0019.e-+ xI'), maxLength: 18 });
  const id = fc.oneof(
    number,
    number.map(String),
    nearly,
    fc.constantFrom('NaN', '-0', '9007199254740993'),
  );
  const key = (id) =>
    id !== 'NaN' && String(Number(id)) === String(id) ? [0, Number(id)] : [1, id];
  fc.assert(
    fc.property(id, id, (a, b) => {
      const [[kindA, x], [kindB, y]] = [key(a), key(b)];
      expect(compareIds(a, b)).toBe(kindA - kindB || (x < y ? -1 : x > y ? 1 : 0));
      expect(compareIds(a, String(a))).toBe(0);
    }),
    { numRuns: 3000 },
  );
});
