import { memoFilter, memoGroupBy, memoMap, memoReduce, memoSorted } from 'sortwood/memo';
import { describe, expect, it } from 'vitest';
import { evens } from '../algebra/workloads.js';
import { integers } from '../support/keys.js';
import { countingCallbacks } from './selectors.js';

const { compare, count, counted } = countingCallbacks();
const map = evens(200_000, { compare });

describe('on 200,000 entries', () => {
  it('a warm memoReduce over any range calls back under 1,000 times after one write', () => {
    const total = memoReduce({ empty: 0, of: counted(Number), combine: counted((a, b) => a + b) });
    total(map);
    total(map.reversed());
    for (const gte of integers(1, 200_000, 39_989)) {
      const range = map.set(gte + 1000, 7).range({ gte, lt: gte + 150_001 });
      const expected = range.reduce((sum, value) => sum + value, 0);
      for (const view of [range, range.reversed()]) {
        expect(count(() => expect(total(view)).toBe(expected))).toBeLessThan(1000);
      }
    }
  });

  it.each([
    ['memoMap', () => memoMap(counted((value) => -value))],
    ['memoFilter', () => memoFilter(counted((value) => value % 3))],
    ['memoGroupBy', () => memoGroupBy(counted((value) => value % 3))],
    ['memoSorted', () => memoSorted(counted((a, b) => b - a))],
  ])('a warm %s makes under 150 callbacks and comparisons after one write', (_, make) => {
    const select = make();
    const first = select(map);
    const next = map.set(123_456, 7);
    expect(count(() => select(next))).toBeLessThan(150);
    expect(first.diff(select(next)).length).toBeGreaterThan(0);
  });
});
