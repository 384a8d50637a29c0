import { stats, traverse, validate } from 'sortwood/inspect';
import { expect, it } from 'vitest';
import { secondCopy } from '../algebra/second-copy.js';
import { stepsOf } from '../algebra/steps.internal.js';
import { evens } from '../algebra/workloads.js';
import { integers } from '../support/keys.js';

const map = evens(1024, { leafSize: 1 });

it.each(['pre', 'in', 'post', 'level'])('a traversal in %s order is lazy', (order) => {
  expect(stepsOf(() => traverse(map, order).next())).toBeLessThan(20);
});

it('stats does not walk a shared subtree again for each version', () => {
  const versions = integers(0, 50).map((key) => map.set(2 * key, 'new'));
  expect(stepsOf(() => stats(...versions))).toBeLessThan(5 * stats(map).nodes);
});

it('a collection from a second copy of the library is refused, with the cure', async () => {
  const { SortedSet } = await secondCopy();
  expect(() => validate(SortedSet.of(1))).toThrow(
    /^validate: this collection comes from another copy of sortwood\. Load/,
  );
});
