import { describe, expect, it } from 'vitest';
import { counting } from '../support/keys.js';
import { ALGEBRA, evens, mergeBound, odds, withFiveChanges } from './workloads.js';

const { compare, count } = counting();
const SIZE = 200_000;
const before = evens(SIZE, { compare });
const after = withFiveChanges(before);

describe('with five of 200,000 entries changed', () => {
  it.each([...ALGEBRA, 'diff', 'equals'])('%s takes under 3,000 comparisons', (name) => {
    expect(count(() => before[name](after))).toBeLessThan(3000);
    expect(count(() => after[name](before))).toBeLessThan(3000);
    expect(count(() => before[name](after.range({ gt: 99 }).reversed()))).toBeLessThan(3000);
  });

  it('so does the diff of two views', () => {
    const views = [before, after].map((map) => map.range({ gt: 99, lt: 399_000 }).reversed());
    expect(count(() => expect(views[0].diff(views[1])).toHaveLength(5))).toBeLessThan(3000);
  });

  it('the results hold exactly those changes', () => {
    expect(before.union(after).size).toBe(SIZE + 2);
    expect(before.intersection(after).size).toBe(SIZE - 2);
    expect([...before.difference(after).keys()]).toEqual([100_000, 200_000]);
    expect([...after.difference(before).values()]).toEqual(['added', 'added']);
  });
});

it.each([1, 30, 1000, 30_000, SIZE])(
  'a union of 200,000 keys and %i others takes O(m log(n/m + 1)) comparisons',
  (m) => {
    const other = odds(m, SIZE, { compare });
    expect(count(() => before.union(other))).toBeLessThan(4.5 * mergeBound(m, SIZE));
    expect(count(() => other.union(before))).toBeLessThan(4.5 * mergeBound(m, SIZE));
  },
);
