import { invert, Order, SortedMap, SortedSet } from 'sortwood';
import { describe, expect, it } from 'vitest';
import { collect, MAP, resized, SET } from '../support/families.js';
import { caseBlind, integers } from '../support/keys.js';

describe.each([1, 2, 3, 'default'])('at leaf size %s', (leafSize) => {
  it('an operation that changes nothing gives its receiver', () => {
    const set = collect(SET, [1, 2, 3], { leafSize });
    expect(set.union(SortedSet.of(1))).toBe(set);
    expect(set.intersection([0, 1, 2, 3])).toBe(set);
    expect(set.difference([4])).toBe(set);
    expect(set.symmetricDifference([])).toBe(set);
    expect(
      set.patch([
        { type: 'add', key: 1 },
        { type: 'delete', key: 4 },
      ]),
    ).toBe(set);
  });

  it('the key of the receiver and the value of the argument win, whichever is larger', () => {
    const map = (entries) => resized(SortedMap.from(entries, { compare: caseBlind }), leafSize);
    const small = map([['a', 1]]);
    const large = map([['A', 2], ...integers(0, 200).map((n) => [`k${n}`, n])]);
    expect(small.union(large).getEntry('a')).toEqual(['a', 2]);
    expect(large.union(small).getEntry('a')).toEqual(['A', 1]);
    expect([...small.intersection(large)]).toEqual([['a', 1]]);
    expect([...large.intersection(small)]).toEqual([['A', 2]]);
  });
});

describe('an operand whose order tells apart keys that tie for the receiver', () => {
  const receiver = SortedMap.from([['b', 0]], { compare: caseBlind });
  const other = SortedMap.of(['A', 1], ['B', 2], ['a', 3], ['b', 4]);

  it('counts them as one, with the first key and the last value', () => {
    expect(String(receiver.union(other))).toBe('SortedMap(2) { "A" => 3, "b" => 4 }');
    expect([...receiver.symmetricDifference(other)]).toEqual([['A', 3]]);
    expect(receiver.keySet().equals(['B', 'b'])).toBe(true);
  });
});

describe('sameValue and sameKey', () => {
  const map = SortedMap.from(
    [
      ['a', { n: 1 }],
      ['b', { n: 2 }],
    ],
    { compare: caseBlind },
  );

  it("are given the receiver's side first", () => {
    const calls = [];
    const record = (...given) => calls.push(given);
    const next = map.delete('a').set('A', 'new');
    expect(map.diff(next, { sameKey: record, sameValue: record })).toEqual([]);
    expect(map.equals(next, { sameKey: record, sameValue: record })).toBe(true);
    const once = [
      ['a', 'A'],
      [{ n: 1 }, 'new'],
    ];
    expect(calls).toEqual([...once, ...once]);
  });

  it('are never asked about a thing and itself, so sharing cannot change the answer', () => {
    const never = { sameKey: () => false, sameValue: () => false };
    expect(map.diff(map, never)).toEqual([]);
    expect(map.diff([...map], never)).toEqual([]);
  });
});

describe('patch', () => {
  it('applies changes in turn, whatever the map held', () => {
    const changes = [
      { type: 'add', key: 1, value: 'set' },
      { type: 'update', key: 5, previous: 'never there', value: undefined },
      { type: 'delete', key: 2, previous: 'something else' },
      { type: 'add', key: 7, value: 'brief' },
      { type: 'delete', key: 7 },
    ];
    const patched = SortedMap.of([1, 'a'], [2, 'b']).patch(changes.values());
    expect([...patched]).toEqual([
      [1, 'set'],
      [5, undefined],
    ]);
  });

  it('gives a map under any order the contents that the diff led to', () => {
    const [a, b] = [collect(MAP, [1, 2, 3]), collect(MAP, [2, 3, 4])];
    const descending = SortedMap.from(a, { compare: Order.reverse() });
    expect([...descending.patch(a.diff(b)).keys()]).toEqual([4, 3, 2]);
  });
});

describe('invert', () => {
  it("undoes each of a map's changes, last first, and leaves its argument alone", () => {
    const changes = [
      { type: 'add', key: 1, value: undefined },
      { type: 'update', key: 2, previous: 'a', value: 'b' },
      { type: 'delete', key: 3, previous: undefined },
    ];
    expect(invert(Object.freeze(changes.map(Object.freeze)))).toStrictEqual([
      { type: 'add', key: 3, value: undefined },
      { type: 'update', key: 2, previous: 'b', value: 'a' },
      { type: 'delete', key: 1, previous: undefined },
    ]);
  });

  it("gives a set's changes no values", () => {
    expect(invert(SortedSet.of(1).diff([2]).values())).toStrictEqual([
      { type: 'delete', key: 2 },
      { type: 'add', key: 1 },
    ]);
  });
});

describe.each([1, 'default'])(
  'under an order that puts -0 before 0, at leaf size %s',
  (leafSize) => {
    const sign = (key) => (Object.is(key, -0) ? -0.5 : key);
    const options = { compare: (a, b) => sign(a) - sign(b), leafSize };
    const [negative, positive] = [-0, 0].map((zero) => collect(SET, [-1, zero, 1], options));

    it('the two zeros are two keys', () => {
      expect([...negative.union(positive)]).toEqual([-1, -0, 0, 1]);
      expect([...negative.intersection(positive)]).toEqual([-1, 1]);
      expect(negative.diff(positive)).toEqual([
        { type: 'delete', key: -0 },
        { type: 'add', key: 0 },
      ]);
    });
  },
);
