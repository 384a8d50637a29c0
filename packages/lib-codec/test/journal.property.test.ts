import fc from 'fast-check';
import { expect, test } from 'vitest';
import { codec } from './support/codec.js';
import { portrait } from './support/portrait.js';
import { relatives, states } from './support/states.js';

const turns = fc.infiniteStream(fc.record({ side: fc.nat(1), whole: fc.nat(7).map((n) => !n) }));

function expectInStep(list, turns) {
  const journals = [codec.journal(), codec.journal()];
  for (const state of list) {
    const { side, whole } = turns.next().value;
    const text = journals[side].write(state, { whole });
    expect(portrait(journals[1 - side].read(text))).toEqual(portrait(state));
  }
}

test('any states come through whole, whichever side writes each', () => {
  fc.assert(fc.property(fc.array(states, { maxLength: 4 }), turns, expectInStep));
});

test('so do versions and views of one collection', () => {
  fc.assert(fc.property(relatives(fc.constantFrom(0, -0, undefined, {})), turns, expectInStep));
});
