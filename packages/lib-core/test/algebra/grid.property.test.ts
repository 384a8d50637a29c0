import fc from 'fast-check';
import { describe, it } from 'vitest';
import { assertHolds, LEAF_SIZES, MAP, SET } from '../support/families.js';
import { checkEverything } from './checks.js';
import { build, OVERLAPS, plenty, twoSides } from './sides.js';

function check(family, { kind, mine, theirs }, myLeafSize, theirLeafSize) {
  const other = build(family, theirs, kind.compare, theirLeafSize);
  checkEverything(
    family,
    { subject: build(family, mine, kind.compare, myLeafSize), rows: mine },
    { subject: other, rows: theirs },
  );
  assertHolds(family, other, theirs);
}

describe.each([MAP, SET])('algebra, diff and patch of two unrelated $name values', (family) => {
  it.each(LEAF_SIZES)('match sorted arrays for every size and overlap, at leaf size %s', (size) => {
    for (const overlap of Object.keys(OVERLAPS)) {
      fc.assert(
        fc.property(twoSides(family, plenty(size), [overlap]), (sides) =>
          check(family, sides, size, size),
        ),
        { numRuns: 8 },
      );
    }
  });

  it('match sorted arrays when the leaf sizes differ', () => {
    const size = fc.constantFrom(...LEAF_SIZES);
    fc.assert(
      fc.property(twoSides(family, 100), size, size, (...drawn) => check(family, ...drawn)),
      { numRuns: 100 },
    );
  });
});
