import { SortedMap } from 'sortwood';
import { memoFilter, memoMap, memoReduce, memoSorted } from 'sortwood/memo';
import { describe, expect, it } from 'vitest';
import { survivors } from '../support/garbage.js';
import { integers } from '../support/keys.js';

// Each of these keeps the very values of its input in its result, and so in its cache.
const KEEPERS = {
  memoMap: () => memoMap((value) => value),
  memoFilter: () => memoFilter(() => true),
  memoSorted: () => memoSorted((a, b) => a.n - b.n),
  memoReduce: () =>
    memoReduce({ empty: [], of: (value) => [value], combine: (a, b) => a.concat(b) }),
};

const weakly = (target) => new WeakRef(target);
const boxes = (count) =>
  SortedMap.from(
    integers(0, count).map((n) => [{ n }, { n }]),
    { compare: (a, b) => a.n - b.n },
  );

/** Deletes, overwrites and selects ten times. Gives the last version, and refs to all that went. */
function churn(select, view) {
  const refs = [];
  let map = boxes(200);
  for (const n of integers(0, 200, 20)) {
    const input = view(map);
    refs.push(
      ...[map, input, select(input), ...map.getEntry({ n }), map.get({ n: n + 9 })].map(weakly),
    );
    map = map.delete({ n }).set({ n: n + 9 }, { n: -n });
  }
  select(view(map));
  return { map, refs };
}

describe.each(Object.keys(KEEPERS))('%s', (name) => {
  it.each([
    ['maps', (map) => map],
    ['views', (map) => map.slice(0, -3).reversed()],
  ])('lets go of earlier %s, their results, and deleted keys and values', async (_, view) => {
    const select = KEEPERS[name]();
    const { map, refs } = churn(select, view);
    expect(await survivors(refs)).toEqual([]);
    expect([...select(map)]).toHaveLength(190);
  });

  it('takes its cache with it when it is dropped, though the map lives on', async () => {
    const map = boxes(200);
    const refs = integers(0, 3).map((start) => weakly(KEEPERS[name]()(map.slice(start))));
    expect(await survivors(refs)).toEqual([]);
    expect(map.size).toBe(200);
  });
});

it('a result that stays the same does not keep the version that it was made from', async () => {
  const select = memoFilter((value) => value.n >= 0);
  function selectTwice() {
    const first = boxes(100);
    expect(select(first) === select(first.set({ n: 100 }, { n: -1 }))).toBe(true);
    return weakly(first);
  }
  expect(await survivors([selectTwice()])).toEqual([]);
  expect(select(boxes(1)).size).toBe(1);
});

it('memoReduce does not even keep the last version', async () => {
  const select = KEEPERS.memoReduce();
  const refs = select(boxes(100)).map(weakly);
  expect(await survivors(refs)).toEqual([]);
  expect(select(boxes(1))).toHaveLength(1);
});
