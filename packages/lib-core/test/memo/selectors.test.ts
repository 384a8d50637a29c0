import { Order, SortedMap, SortedMultiset, SortedSet } from 'sortwood';
import { validate } from 'sortwood/inspect';
import { memoFilter, memoGroupBy, memoMap, memoReduce, memoSorted } from 'sortwood/memo';
import { describe, expect, it } from 'vitest';
import { tripwire } from '../algebra/tripwire.js';
import { evens, withFiveChanges } from '../algebra/workloads.js';
import { collect, MAP } from '../support/families.js';
import { integers } from '../support/keys.js';
import { COLLECTING, countingCallbacks, SELECTORS } from './selectors.js';

describe.each(Object.keys(SELECTORS))('%s', (name) => {
  const make = SELECTORS[name];
  const fresh = (map) => [...make()(map)];

  it('gives the same object for an input that it has seen before', () => {
    const select = make();
    const versions = [evens(40), evens(40).set(1, 1), evens(9).reversed(), SortedMap.empty()];
    const results = versions.map((map) => select(map));
    versions.forEach((map, i) => expect(select(map)).toBe(results[i]));
  });

  it('follows five changes with few callbacks and comparisons, in views too', () => {
    const { compare, count, counted } = countingCallbacks();
    const before = evens(4096, { compare, leafSize: 4 });
    const after = withFiveChanges(before);
    for (const view of [(map) => map, (map) => map.slice(9, -9).reversed()]) {
      const select = make(counted);
      expect(count(() => select(view(before)))).toBeGreaterThan(4000);
      expect(count(() => select(view(after)))).toBeLessThan(400);
    }
  });

  it('is sound after a callback throws at any point, on the first call or a later one', () => {
    const { wire, atEveryCall } = tripwire();
    const before = evens(12, { leafSize: 2 });
    const after = withFiveChanges(before);
    for (const isWarm of [false, true]) {
      let select;
      const reset = () => {
        select = make(wire);
        if (isWarm) select(before);
      };
      reset();
      atEveryCall(
        () => select(after),
        () => {
          for (const map of [after, before]) expect([...select(map)]).toEqual(fresh(map));
          reset();
        },
      );
    }
  });

  it('may be called again from its own callback', () => {
    const [first, other] = [evens(20, { leafSize: 2 }), collect(MAP, [1, 2, 3])];
    let isNested = false;
    const select = make((callback) => (...given) => {
      if (!isNested) {
        isNested = true;
        expect([...select(other)]).toEqual(fresh(other));
        isNested = false;
      }
      return callback(...given);
    });
    for (const map of [first, withFiveChanges(first), first.set(3, 3)]) {
      expect([...select(map)]).toEqual(fresh(map));
    }
  });

  it('answers for maps that have nothing in common, not even a kind of key', () => {
    const select = make();
    const backwards = collect(MAP, [1, 2], { compare: Order.reverse() });
    for (const map of [collect(MAP, [1, 2]), collect(MAP, ['a', 'b']), backwards]) {
      expect([...select(map)]).toEqual(fresh(map));
    }
  });

  it('ignores the further arguments of a Redux selector, and names what is no collection', () => {
    const select = make();
    expect([...select(evens(3), 'props')]).toEqual(fresh(evens(3)));
    for (const input of [undefined, null, 1, new Map(), [[1, 2]]]) {
      expect(() => select(input)).toThrow(TypeError);
      expect(() => select(input)).toThrow(`${name}: expected a sortwood`);
    }
  });
});

describe.each(COLLECTING)('%s', (name) => {
  it('keeps its result for a map that was built anew with the same entries', () => {
    const select = SELECTORS[name]();
    expect(select(evens(50))).toBe(select(evens(50, { leafSize: 3 })));
  });

  it('keeps its result on going back to a version that had an equal one', () => {
    const select = SELECTORS[name]();
    const map = evens(5);
    const first = select(map);
    select(map.clear());
    const last = select(evens(5));
    expect(last).not.toBe(first);
    expect(select(map)).toBe(last);
  });

  it('is sound after the comparator of the map throws', () => {
    let isBroken = false;
    const compare = (a, b) => (isBroken ? undefined : a - b);
    const select = SELECTORS[name]();
    const before = evens(20, { compare, leafSize: 2 });
    const after = before.set(10, 0);
    select(before);
    isBroken = true;
    expect(() => select(after)).toThrow('The comparator returned undefined');
    isBroken = false;
    validate(select(after));
    expect([...select(after)]).toEqual([...SELECTORS[name]()(after)]);
  });

  it('works where there is no WeakRef', () => {
    const { WeakRef } = globalThis;
    globalThis.WeakRef = undefined;
    try {
      const [select, map] = [SELECTORS[name](), evens(5)];
      const first = select(map);
      select(map.clear());
      expect(select(map)).toBe(first);
    } finally {
      globalThis.WeakRef = WeakRef;
    }
  });
});

it.each(['memoMap', 'memoSorted'])('%s refuses a set', (name) => {
  expect(() => SELECTORS[name]()(SortedSet.of(1))).toThrow(
    `${name}: expected a sortwood map or a view of one`,
  );
});

describe.each(['memoFilter', 'memoGroupBy'])('%s', (name) => {
  it('refuses a multiset', () => {
    expect(() => SELECTORS[name]()(SortedMultiset.of(1))).toThrow(
      `${name}: expected a sortwood map or set, or a view of one`,
    );
  });

  it('takes maps and sets in turn', () => {
    const select = SELECTORS[name]();
    const map = SortedMap.of([1, 1], [2, 2]);
    for (const source of [map, map.keySet(), map.set(3, 3), SortedSet.of(1, 10)]) {
      expect(`${select(source)}`).toBe(`${SELECTORS[name]()(source)}`);
    }
  });

  it('follows five changes to a set with few callbacks and comparisons', () => {
    const { compare, count, counted } = countingCallbacks();
    const before = SortedSet.from(integers(0, 8192, 2), { compare });
    const select = SELECTORS[name](counted);
    select(before);
    const after = before.addAll([1, 3001, 8001]).deleteAll([500, 6000]);
    expect(count(() => select(after))).toBeLessThan(400);
  });
});

describe('memoGroupBy', () => {
  it('calls back for the old and new values of the changed entries alone', () => {
    const calls = [];
    const select = memoGroupBy((...given) => (calls.push(given), 'all'));
    const map = SortedMap.of([1, 'a'], [2, 'b'], [3, 'c']);
    select(map);
    expect(calls.splice(0)).toHaveLength(3);
    select(map.set(2, 'B').delete(3).set(0, 'z'));
    expect(calls.join(' ')).toBe('b,2 c,3 z,0 B,2');
  });

  it('keeps an untouched group on going back to a version that had an equal one', () => {
    const select = memoGroupBy((n) => n % 2);
    const start = SortedSet.of(1, 2);
    const first = select(start);
    select(start.add(3));
    const last = select(start.add(4));
    expect(last.get(1)).not.toBe(first.get(1));
    expect(select(start).get(1)).toBe(last.get(1));
    expect(select(start).get(0)).toBe(first.get(0));
  });

  it('names a group after its first entry, under a comparator of any keys', () => {
    const select = memoGroupBy((value) => value, { compare: Order.by(({ id }) => id) });
    const map = SortedMap.from([...'abc'].map((name) => [name, { id: 1, name }]));
    expect([map, map.delete('a')].map((each) => select(each).firstKey().name)).toEqual(['a', 'b']);
  });

  it('asks again for the name of only the entry that becomes a group’s first', () => {
    const { count, counted } = countingCallbacks();
    const select = memoGroupBy(counted(() => 'all'));
    const set = SortedSet.from(integers(0, 50));
    select(set);
    expect([
      count(() => select(set.delete(9))),
      count(() => select(set.deleteAll([0, 9]))),
    ]).toEqual([1, 2]);
  });

  it('never compares the names of one version with those of another', () => {
    const select = memoGroupBy((value) => value);
    const numbers = SortedMap.of([1, 20], [2, 10]);
    select(numbers);
    expect([...select(numbers.mapValues(String)).keys()]).toEqual(['10', '20']);
  });

  it.each([null, NaN, {}])('refuses %o as a name in natural order', (name) => {
    expect(() => memoGroupBy(() => name)(SortedSet.of(1))).toThrow(/^memoGroupBy: .* no place/);
  });
});

describe('memoMap and memoFilter', () => {
  it.each([memoMap, memoFilter])('call back for added and changed entries alone', (memo) => {
    const calls = [];
    const select = memo((...given) => calls.push(given));
    const map = collect(MAP, integers(0, 100));
    select(map);
    calls.length = 0;
    select(map.set(5, 'changed').delete(50).set(200, 'added'));
    expect(calls).toEqual([
      ['changed', 5],
      ['added', 200],
    ]);
  });
});

describe('memoSorted', () => {
  it('hands out pairs that cannot be changed, and finds an entry by an equal pair', () => {
    const ranking = memoSorted(Order.reverse());
    const scores = SortedMap.of(['ash', 3], ['elm', 9]);
    expect([...ranking(scores), ...ranking(scores.set('oak', 3))].every(Object.isFrozen)).toBe(
      true,
    );
    expect(ranking(scores.set('oak', 3)).indexOf(['oak', 3])).toBe(2);
  });

  it('never compares the values of one version with those of another', () => {
    const ranking = memoSorted(Order.natural);
    const numbers = SortedMap.of([1, 20], [2, 10]);
    ranking(numbers);
    expect([...ranking(numbers.mapValues(String))]).toEqual([
      [2, '10'],
      [1, '20'],
    ]);
  });

  it('is loud about a broken comparator', () => {
    for (const compare of [(a, b) => a > b, () => NaN, (a, b) => (a > b ? 1 : -1)]) {
      expect(() => memoSorted(compare)(evens(3))).toThrow('The comparator returned');
    }
  });
});

describe('memoReduce', () => {
  it('remembers a result that is undefined', () => {
    let calls = 0;
    const nothing = () => void calls++;
    const select = memoReduce({ empty: undefined, of: nothing, combine: nothing });
    const map = evens(100);
    expect([select(map), select(map), select(map.slice()), calls]).toEqual([
      undefined,
      undefined,
      undefined,
      199,
    ]);
  });
});

describe('making a selector', () => {
  const [of, combine] = [Number, Math.max];

  it.each([
    ['memoMap: expected the callback to be a function', () => memoMap()],
    ['memoFilter: expected the callback to be a function', () => memoFilter('done')],
    ['memoGroupBy: expected the callback to be a function', () => memoGroupBy('column')],
    ['memoGroupBy: expected compare to be a function', () => memoGroupBy(of, { compare: 1 })],
    ['memoGroupBy: unknown property "order"', () => memoGroupBy(of, { order: combine })],
    ['memoSorted: expected compareValues to be a function', () => memoSorted()],
    ['memoReduce: expected an object', () => memoReduce(combine)],
    ['memoReduce: expected of to be a function', () => memoReduce({ empty: 0, combine })],
    ['memoReduce: expected combine to be a function', () => memoReduce({ empty: 0, of })],
    ['memoReduce: empty is missing', () => memoReduce({ of, combine })],
    ['memoReduce: unknown property "initial"', () => memoReduce({ initial: 0, of, combine })],
  ])('checks its argument: %s', (message, work) => {
    expect(work).toThrow(TypeError);
    expect(work).toThrow(message);
  });
});
