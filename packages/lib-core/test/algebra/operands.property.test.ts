import { describe, it } from 'vitest';
import { MAP, MULTISET, SET } from '../support/families.js';
import { checkAlgebra } from './checks.js';
import { PLAIN_OPERANDS, SORTED_OPERANDS, withOperand } from './operands.js';

const OPERANDS = { ...SORTED_OPERANDS, ...PLAIN_OPERANDS };

describe.each([MAP, SET])('algebra, diff and patch of a $name', (family) => {
  it.each(Object.keys(OPERANDS))('take %s', (name) => withOperand(family, OPERANDS[name]));
});

describe('algebra, diff and patch of a set', () => {
  it.each(Object.keys(SORTED_OPERANDS))('take the key set of %s', (name) =>
    withOperand(SET, (given) => SORTED_OPERANDS[name](given).keySet(), { builtAs: MAP }),
  );

  it('take a multiset, and count its repeats once', () => {
    const doubled = ({ rows, compare, make }) => make([...rows, ...rows], compare);
    withOperand(SET, doubled, { builtAs: MULTISET });
  });
});

describe("a map's intersection and difference", () => {
  const check = (...given) => checkAlgebra(...given, ['intersection', 'difference']);

  it.each(Object.keys(SORTED_OPERANDS))('take keys alone, from %s', (name) =>
    withOperand(MAP, SORTED_OPERANDS[name], { builtAs: SET, check }),
  );

  it('take keys alone, from a built-in Set', () =>
    withOperand(MAP, ({ rows }) => new Set(rows.map(SET.item)), { builtAs: SET, check }));
});
