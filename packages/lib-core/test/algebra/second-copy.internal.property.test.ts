import { describe, it } from 'vitest';
import { MAP, SET } from '../support/families.js';
import { checkAlgebra } from './checks.js';
import { SORTED_OPERANDS, withOperand } from './operands.js';
import { secondCopy } from './second-copy.js';

const copy = await secondCopy();

const foreign = (family) => ({ ...family, factory: copy[family.name], leafSize: 'default' });

describe.each(['a collection', 'a reversed view'])(
  '%s from a second copy of the library',
  (name) => {
    it.each([MAP, SET])('is an operand like any other to a $name', (family) =>
      withOperand(family, SORTED_OPERANDS[name], { builtAs: foreign(family) }),
    );

    it("gives a map's intersection and difference their keys, if it is of a set", () =>
      withOperand(MAP, SORTED_OPERANDS[name], {
        builtAs: foreign(SET),
        check: (...given) => checkAlgebra(...given, ['intersection', 'difference']),
      }));
  },
);
