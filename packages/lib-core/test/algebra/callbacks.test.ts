import { SortedSet } from 'sortwood';
import { validate } from 'sortwood/inspect';
import { describe, expect, it } from 'vitest';
import { assertHolds, collect, MAP, rowsOf } from '../support/families.js';
import { integers } from '../support/keys.js';
import { checkEverything } from './checks.js';
import { tripwire } from './tripwire.js';
import { ALGEBRA } from './workloads.js';

const { wire, atEveryCall } = tripwire();
const compare = wire((a, b) => a - b);

const WORK = {
  ...Object.fromEntries(ALGEBRA.map((name) => [name, (a, b) => a[name](b)])),
  'a union with combine': (a, b) =>
    a.union(
      b,
      wire(() => 'combined'),
    ),
  'an intersection with combine': (a, b) =>
    a.intersection(
      b,
      wire(() => 'combined'),
    ),
  'a union with an array': (a, b) => a.union([...b].reverse()),
  'diff and patch': (a, b) => a.patch(a.diff(b.mapValues(String), { sameValue: wire(Object.is) })),
  'a subset test': (a, b) => a.keySet().isDisjointFrom(b.difference(a).keySet()),
};

describe.each([1, 3, 'default'])('at leaf size %s', (leafSize) => {
  function side(keys) {
    const rows = rowsOf(keys).map((row) => ({ ...row, n: row.key }));
    return { subject: collect(MAP, keys, { compare, leafSize }), rows };
  }

  it.each(Object.keys(WORK))('an error at any point of %s spares both operands', (name) => {
    const sides = [side(integers(0, 30, 2)), side(integers(9, 45, 3))];
    atEveryCall(
      () => WORK[name](sides[0].subject, sides[1].subject),
      () => sides.forEach(({ subject, rows }) => assertHolds(MAP, subject, rows)),
    );
    for (const { subject } of sides) validate(subject);
    checkEverything(MAP, ...sides);
  });

  it('combine may itself do algebra on the operands', () => {
    const [a, b] = [side(integers(0, 40, 2)).subject, side(integers(0, 40, 3)).subject];
    const both = a.intersection(b, (_, __, key) => a.union(b.headMap(key)).size);
    const expected = integers(0, 40, 6).map((key) => ({ key, value: 20 + key / 6 }));
    assertHolds(MAP, both, expected);
  });
});

it.each([...ALGEBRA, 'diff', 'equals', 'isSubsetOf', 'isSupersetOf', 'isDisjointFrom'])(
  '%s is loud about a comparator that breaks down between the operands',
  (name) => {
    const withinKind = (a, b) => (typeof a === typeof b ? a - b : NaN);
    for (const count of [2, 100]) {
      const numbers = SortedSet.from(integers(0, count), { compare: withinKind });
      const strings = numbers.map(String, { compare: withinKind });
      expect(() => numbers[name](strings)).toThrow('The comparator returned NaN');
    }
  },
);
