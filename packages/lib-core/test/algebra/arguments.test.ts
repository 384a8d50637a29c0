import { invert, Order, SortedMap, SortedSet } from 'sortwood';
import { describe, expect, it } from 'vitest';
import { assertHolds, collect, MAP, rowsOf, SET } from '../support/families.js';
import { ALGEBRA } from './workloads.js';

function refuses(work, message) {
  expect(work).toThrow(TypeError);
  expect(work).toThrow(message);
}

const SUBSET_TESTS = ['isSubsetOf', 'isSupersetOf', 'isDisjointFrom'];
const STRAYS = [undefined, null, NaN, {}, new Date(NaN), [null], '2', 2n, [2]];

describe.each([
  { family: MAP, order: 'natural' },
  { family: SET, order: 'natural' },
  { family: SET, order: 'reversed', compare: Order.reverse() },
])('a key with no place in a $family.name in $order order', ({ family, compare }) => {
  const three = collect(family, [1, 2, 3], { compare, leafSize: 1 });
  const items = (...keys) => rowsOf(keys).map(family.item);

  it('is one that intersection, difference and equals do not find', () => {
    for (const stray of STRAYS) {
      assertHolds(family, three.intersection(items(stray, 2, stray)), rowsOf([2]));
      assertHolds(family, three.difference(items(1, stray, 3)), rowsOf([2]));
      expect(three.equals(items(1, 2, 3, stray))).toBe(false);
      expect(three.equals(items(1, stray, 3))).toBe(false);
    }
  });

  it.each(['union', 'symmetricDifference', 'diff'])('is refused by %s', (name) => {
    for (const stray of STRAYS) {
      refuses(() => three[name](items(stray)), `${family.name}.${name}: `);
      refuses(() => three.clear()[name](items(4, stray)), `${family.name}.${name}: `);
    }
  });

  it('is no different for being in a sorted collection', () => {
    const strings = collect(family, ['1', '2', '3'], { compare, leafSize: 1 });
    expect(three.intersection(strings).size).toBe(0);
    expect(three.difference(strings)).toBe(three);
    expect(three.equals(strings)).toBe(false);
    refuses(() => three.union(strings), `${family.name}.union: cannot order`);
    refuses(() => three.diff(strings), `${family.name}.diff: cannot order`);
  });

  it('is refused by a patch that adds it, and absent to one that deletes it', () => {
    for (const key of STRAYS) {
      refuses(() => three.patch([{ type: 'add', key, value: 0 }]), `${family.name}.patch: `);
      expect(three.patch([{ type: 'delete', key }])).toBe(three);
    }
  });
});

describe('a key with no place', () => {
  it('is, to the subset tests, one that the receiver lacks', () => {
    const set = SortedSet.of(1, 2);
    for (const stray of STRAYS) {
      expect(set.isSubsetOf([1, stray, 2])).toBe(true);
      expect(set.isSubsetOf([1, stray])).toBe(false);
      expect(set.isSupersetOf([1, stray])).toBe(false);
      expect(set.isDisjointFrom([stray, 3])).toBe(true);
      expect(set.isDisjointFrom([stray, 2])).toBe(false);
    }
  });

  it('under a custom comparator is only undefined: the comparator judges the rest', () => {
    const set = SortedSet.from([{ id: 1 }], { compare: (a, b) => a.id - b.id });
    expect(set.difference([undefined])).toBe(set);
    expect(set.isSupersetOf([undefined])).toBe(false);
    refuses(() => set.difference([null]), /null/);
    refuses(() => set.difference([{}]), 'The comparator returned NaN');
  });
});

describe('bad arguments', () => {
  const map = SortedMap.of([1, 'a']);
  const set = SortedSet.of(1);

  it.each([
    { subject: map, title: 'SortedMap', names: [...ALGEBRA, 'diff', 'equals', 'patch'] },
    {
      subject: set,
      title: 'SortedSet',
      names: [...ALGEBRA, 'diff', 'equals', 'patch', ...SUBSET_TESTS],
    },
  ])('a $title needs an iterable', ({ subject, title, names }) => {
    for (const name of names) {
      for (const other of [{ 1: 'a' }, 1, null, undefined]) {
        refuses(() => subject[name](other), `${title}.${name}: expected an iterable`);
      }
    }
  });

  it.each([...ALGEBRA, 'diff', 'equals'])("a map's %s names an entry that is no pair", (name) =>
    refuses(
      () => map[name]([[1, 'a'], 2]),
      `SortedMap.${name}: expected a [key, value] pair at index 1, got 2.`,
    ),
  );

  it('a map refuses a set wherever it needs values, even a set of pairs', () => {
    for (const keys of [set, set.reversed(), new Set([1]), SortedSet.of([1, 2])]) {
      for (const name of ['union', 'symmetricDifference', 'diff', 'equals']) {
        refuses(() => map[name](keys), `SortedMap.${name}: expected a map or a view of one`);
      }
      refuses(() => map.intersection(keys, (a) => a), 'SortedMap.intersection: expected a map');
    }
  });

  it.each(['union', 'intersection'])('%s needs combine to be a function', (name) => {
    for (const combine of ['sum', null]) {
      refuses(
        () => map[name](map, combine),
        `SortedMap.${name}: expected combine to be a function`,
      );
    }
  });

  it.each(['diff', 'equals'])('%s checks its options', (name) => {
    for (const option of ['sameKey', 'sameValue']) {
      refuses(
        () => map[name](map, { [option]: true }),
        `SortedMap.${name}: expected ${option} to be a function, got true.`,
      );
    }
    refuses(() => map[name](map, Object.is), `SortedMap.${name}: expected an object`);
    refuses(() => map[name](map, { same: Object.is }), '"same". Use sameValue, sameKey.');
    refuses(() => set[name](set, { sameValue: Object.is }), '"sameValue". Use sameKey.');
  });

  it('patch and invert name a change that is none', () => {
    const good = { type: 'delete', key: 1 };
    for (const bad of [
      null,
      undefined,
      'add',
      [1, 'a'],
      { type: 'move', key: 1 },
      { type: 'add' },
    ]) {
      const cause = 'expected an add, update or delete with a key at index 1';
      refuses(() => map.patch([good, bad]), `SortedMap.patch: ${cause}`);
      refuses(() => set.patch([good, bad]), `SortedSet.patch: ${cause}`);
      refuses(() => invert([good, bad]), `invert: ${cause}`);
    }
    refuses(() => invert(good), 'invert: expected an iterable');
  });

  it("a map refuses a set's add, and a set a map's update", () => {
    refuses(() => map.patch(set.diff([2])), "SortedMap.patch: expected a map's change at index 1");
    refuses(
      () => set.patch(map.diff(map.set(1, 'b'))),
      "SortedSet.patch: expected a set's change at index 0",
    );
  });
});
