import { describe, expect, it } from 'vitest';
import { SET } from '../support/families.js';
import { stepsOf } from './steps.internal.js';
import { ALGEBRA, evens, odds, withFiveChanges } from './workloads.js';

// With 8,191 nodes in the tree, a walk through all of them takes well over LIMIT steps.
const SIZE = 4096;
const LIMIT = 3000;
const options = { leafSize: 1 };

describe('shared subtrees', () => {
  it.each([...ALGEBRA, 'diff'])('are skipped by %s, in views too', (name) => {
    const before = evens(SIZE, options);
    const after = withFiveChanges(before);
    for (const other of [after, after.slice(7, -9), after.reversed()]) {
      expect(stepsOf(() => before[name](other))).toBeLessThan(LIMIT);
    }
    expect(stepsOf(() => after[name](before))).toBeLessThan(LIMIT);
  });

  it('are skipped by the diff of a window that has moved along one version', () => {
    const map = evens(SIZE, options);
    expect(stepsOf(() => map.slice(7, -9).diff(map.slice(9, -7)))).toBeLessThan(LIMIT);
  });

  it.each(['equals', 'isSubsetOf', 'isSupersetOf'])('are skipped by %s', (name) => {
    const set = evens(SIZE, options, SET);
    const rewritten = set.delete(1000).add(1000);
    expect(stepsOf(() => expect(set[name](rewritten)).toBe(true))).toBeLessThan(LIMIT);
  });

  it('are skipped between a map and the key set of another version', () => {
    const map = evens(SIZE, options);
    const keys = withFiveChanges(map).keySet();
    expect(stepsOf(() => map.difference(keys))).toBeLessThan(LIMIT);
    expect(stepsOf(() => map.keySet().diff(keys))).toBeLessThan(LIMIT);
  });

  it('are visited when there is a combine', () => {
    const map = evens(SIZE, options);
    expect(stepsOf(() => map.union(map, (mine) => mine))).toBeGreaterThan(2 * SIZE);
  });
});

it('a subset test does not read the stretches that cannot matter to it', () => {
  const set = evens(SIZE, options, SET);
  const few = evens(3, options, SET).add(SIZE);
  const others = odds(3, SIZE, options, SET);
  expect(stepsOf(() => few.isSubsetOf(set))).toBeLessThan(LIMIT);
  expect(stepsOf(() => set.isSupersetOf(few))).toBeLessThan(LIMIT);
  expect(stepsOf(() => set.isDisjointFrom(others))).toBeLessThan(LIMIT);
});
