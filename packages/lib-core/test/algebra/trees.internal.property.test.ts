import assert from 'node:assert/strict';
import fc from 'fast-check';
import { stats, validate } from 'sortwood/inspect';
import { describe, it } from 'vitest';
import { assertHolds, MAP, SET } from '../support/families.js';
import { withRow } from '../support/model.js';
import { checkEverything } from './checks.js';
import { everyTree, legalTrees } from './trees.internal.js';

const CASES = [
  ...[1, 2, 3, 8, 12, 64].map((leafSize) => ({ family: MAP, leafSize })),
  ...[1, 8].map((leafSize) => ({ family: SET, leafSize })),
];

describe.each(CASES)('any legal $family.name tree of leaf size $leafSize', (given) => {
  const { family, leafSize } = given;
  const trees = legalTrees(family, leafSize);

  function assertIs(result, rows) {
    validate(result);
    assertHolds(family, result, rows);
  }

  /** Runs `check` on trees, with a dozen pairs of numbers at or between their keys. */
  function atPlaces(check) {
    const place = fc.tuple(fc.noBias(fc.nat(9999)), fc.constantFrom(0, 0, -0.5, 0.5));
    const places = fc.array(fc.tuple(place, place), { minLength: 12, maxLength: 12 });
    fc.assert(
      fc.property(trees, places, ({ subject, rows }, pairs) => {
        const at = ([index, offset]) => rows[index % rows.length].n + offset;
        for (const pair of pairs) check(subject, rows, ...pair.map(at).sort((a, b) => a - b));
        assertIs(subject, rows);
      }),
      { numRuns: 25 },
    );
  }

  it('stays legal under algebra, diff and patch with any other', () =>
    fc.assert(
      fc.property(trees, trees, (mine, theirs) => checkEverything(family, mine, theirs)),
      { numRuns: 50 },
    ));

  it('splits into two legal trees', () =>
    atPlaces((subject, rows, at) => {
      const [below, exact, above] = subject.split(at);
      const found = rows.find(({ n }) => n === at);
      assertIs(
        below,
        rows.filter(({ n }) => n < at),
      );
      assertIs(
        above,
        rows.filter(({ n }) => n > at),
      );
      assert.deepEqual(exact, found && family.item(found));
    }));

  it('stays legal when a range is cut out, kept alone, or put back', () =>
    atPlaces((subject, rows, gte, lte) => {
      const rest = subject.deleteRange({ gte, lte });
      const part = subject.range({ gte, lte })[family.methods.detach]();
      assertIs(
        rest,
        rows.filter(({ n }) => n < gte || n > lte),
      );
      assertIs(
        part,
        rows.filter(({ n }) => n >= gte && n <= lte),
      );
      assertIs(rest.union(part), rows);
      assertIs(part.union(rest), rows);
    }));

  it('stays legal under one write, by itself or in a builder, and copies little more than a path', () =>
    atPlaces((subject, rows, at) => {
      const row = { n: at, key: at, value: 'new' };
      const { nodes, height } = stats(subject);
      for (const [write, expected] of [
        [(target) => family.put(target, row), withRow(rows, row)],
        [(target) => target.delete(at), rows.filter(({ n }) => n !== at)],
      ]) {
        for (const result of [write(subject), subject.edit(write)]) {
          assertIs(result, expected);
          assert.ok(stats(subject, result).nodes - nodes <= 2 * height + 2);
        }
      }
    }));
});

it('every small tree stays legal when another, or part of one, is joined to either end', () => {
  const partsOf = ({ subject }) => [
    subject,
    ...[1, 2].flatMap((cut) => [subject.slice(cut), subject.slice(0, -cut)]),
  ];
  const [before, after] = [-10, 100].map((start) => everyTree(SET, 1, start).flatMap(partsOf));
  const trees = everyTree(SET, 2);
  assert.equal(trees.length, 400);
  for (const { subject } of trees) {
    for (const part of [...before, ...after]) {
      const joined = subject.union(part);
      validate(joined);
      assert.equal(joined.size, subject.size + part.size);
    }
  }
});
