import { SortedSet } from 'sortwood';
import { stats } from 'sortwood/inspect';
import { describe, expect, it } from 'vitest';
import { collect, MAP, SET } from '../support/families.js';
import { counting, integers } from '../support/keys.js';
import { ALGEBRA, evens, mergeBound, newNodes, odds, withFiveChanges } from './workloads.js';

const { compare, count } = counting();
const SIZE = 2048;

describe.each([2, 'default'])('at leaf size %s', (leafSize) => {
  const options = { compare, leafSize };

  it.each([1, 8, 64, 512, SIZE])(
    'algebra with %i scattered keys takes O(m log(n/m + 1)) comparisons and new nodes',
    (m) => {
      const sides = [evens(SIZE, options), odds(m, SIZE, options)];
      for (const [a, b] of [sides, sides.toReversed()]) {
        for (const name of ALGEBRA) {
          expect(count(() => a[name](b))).toBeLessThan(4.5 * mergeBound(m, SIZE));
        }
        expect(newNodes(a.union(b), a, b)).toBeLessThan(2.5 * mergeBound(m, SIZE));
      }
    },
  );

  it.each([MAP, SET])(
    'a union of $name ranges that lie apart keeps the nodes of both',
    (family) => {
      const low = collect(family, integers(0, SIZE), options);
      const high = collect(family, integers(SIZE, 1.5 * SIZE), options);
      for (const [a, b] of [
        [low, high],
        [high, low],
        [low, high.slice(5).reversed()],
      ]) {
        expect(count(() => a.union(b))).toBeLessThanOrEqual(2);
        expect(newNodes(a.union(b), a, b)).toBeLessThan(60);
      }
    },
  );

  it('results for related versions take few comparisons and share nearly all their nodes', () => {
    const before = evens(SIZE, options);
    const after = withFiveChanges(before);
    for (const [a, b] of [
      [before, after],
      [after, before],
    ]) {
      for (const name of ALGEBRA) {
        expect(count(() => a[name](b))).toBeLessThan(250);
        expect(newNodes(a[name](b), a, b)).toBeLessThan(50);
      }
      expect(
        newNodes(
          a.union(b, (mine) => mine),
          a,
          b,
        ),
      ).toBeLessThan(50);
      expect(newNodes(a.patch(a.diff(b)), a)).toBeLessThan(70);
    }
  });

  it('a change of values alone is found without a comparison, and copies one path', () => {
    const before = evens(SIZE, options);
    const after = before.set(1000, 'changed');
    expect(count(() => before.diff(after))).toBe(0);
    expect(count(() => before.union(after))).toBe(0);
    expect(newNodes(before.union(after), before)).toBeLessThanOrEqual(stats(before).height);
  });

  it('a far larger operand does not break up the subtrees that it leaves as they are', () => {
    const small = collect(MAP, integers(0, SIZE, 5), options);
    const large = collect(MAP, integers(0, SIZE), options).delete(1000);
    const { height } = stats(small);
    expect(newNodes(small.intersection(large), small)).toBeLessThanOrEqual(height + 2);
  });

  it('an operand in the reverse order is turned round, not sorted again', () => {
    const few = odds(4, SIZE, options);
    const backwards = evens(SIZE, options).reversed().toSortedMap();
    expect(count(() => few.union(backwards))).toBeLessThan(150);
  });

  it('a test of equality or inclusion stops at the first key that settles it', () => {
    const [even, odd] = [evens(SIZE, options, SET), odds(SIZE, SIZE, options, SET)];
    for (const name of ['equals', 'isSubsetOf', 'isSupersetOf']) {
      expect(count(() => even[name](odd))).toBeLessThan(120);
    }
    const withZero = odd.add(0);
    expect(count(() => even.isDisjointFrom(withZero))).toBeLessThan(120);
  });
});

it('a few keys among those of one leaf are placed by search, whichever side they are on', () => {
  const [many, few] = [evens(64, { compare }), odds(2, 64, { compare })];
  for (const name of [...ALGEBRA, 'diff']) {
    expect(count(() => many[name](few))).toBeLessThan(20);
    expect(count(() => few[name](many))).toBeLessThan(20);
  }
});

it('sizes alone settle equality and inclusion where they can', () => {
  const small = SortedSet.from([1, 3], { compare });
  const large = SortedSet.from([0, 2, 4], { compare });
  expect(count(() => small.equals(large))).toBe(0);
  expect(count(() => large.isSubsetOf(small))).toBe(0);
  expect(count(() => small.isSupersetOf(large))).toBe(0);
});

it('interleaved leaves are merged in step, at little over one comparison a key', () => {
  const [a, b] = [evens(SIZE, { compare }), odds(SIZE, SIZE, { compare })];
  expect(count(() => a.union(b))).toBeLessThan(1.15 * 2 * SIZE);
});

it('a union of interleaved leaves is as compact as the same keys in order', () => {
  const union = evens(SIZE).union(odds(SIZE, SIZE));
  expect(stats(union).nodes).toBe(stats(collect(MAP, integers(0, 2 * SIZE))).nodes);
});

it.each([MAP, SET])(
  'filter and partition of a $name share the subtrees that they keep',
  (family) => {
    const source = collect(family, integers(0, SIZE), { leafSize: 4 });
    const isKept = (value, key = value) => key !== 1000;
    for (const result of [source.filter(isKept), source.partition(isKept)[0]]) {
      expect(result.equals(source.delete(1000))).toBe(true);
      expect(newNodes(result, source)).toBeLessThan(2 * stats(source).height);
    }
  },
);
