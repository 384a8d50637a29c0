import { SortedMap } from 'sortwood';
import { memoFilter, memoGroupBy, memoMap, memoReduce, memoSorted } from 'sortwood/memo';
import { describe, expect, it } from 'vitest';
import { survivors } from '../support/garbage.js';
import { integers } from '../support/keys.js';

// Each of these keeps the very values of its input in its result, and so in its cache.
const KEEPERS = {
  memoMap: () => memoMap((value) => value),
  memoFilter: () => memoFilter(() => true),
  memoGroupBy: () => memoGroupBy((_, key) => key.n),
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

  it('lets go of a large result whose version lives on, as in an undo history', async () => {
    const select = KEEPERS[name]();
    const versions = [boxes(600), boxes(600).reversed(), boxes(600).slice(1), boxes(1)];
    const refs = versions.map((map) => weakly(select(map))).slice(0, -1);
    expect(await survivors(refs)).toEqual([]);
    expect(versions.map((map) => [...select(map)].length)).toEqual([600, 600, 599, 1]);
  });

  it('gives a large result again for as long as the caller holds it', async () => {
    const [select, map] = [KEEPERS[name](), boxes(600)];
    const result = select(map);
    await survivors([weakly(select(boxes(1)))], 1);
    expect(select(map)).toBe(result);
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

describe('memoReduce, over 1,600 entries', () => {
  const listOf = (length) => integers(0, length);

  it.each([
    ['lets go of', 'an array of 100', () => listOf(100)],
    ['lets go of', 'a typed array', () => new Uint8Array(100)],
    ['lets go of', 'a Set', () => new Set(listOf(100))],
    ['lets go of', 'a Map', () => new Map(listOf(100).entries())],
    ['lets go of', 'a record', () => ({ ...listOf(100) })],
    ['keeps', 'an array of 99', () => listOf(99)],
    ['keeps', 'a small record', () => ({ sum: 1, count: 1 })],
  ])('%s a summary that is %s', async (verb, _, summary) => {
    const map = boxes(1600);
    const select = memoReduce({ empty: null, of: () => null, combine: summary });
    const kept = verb === 'keeps' ? [0] : [];
    expect(await survivors([weakly(select(map))], kept.length)).toEqual(kept);
    expect(select(map)).toEqual(summary());
  });

  it.each([null, 'x'.repeat(1600)])('remembers a summary that is no object', (summary) => {
    const select = memoReduce({ empty: summary, of: () => summary, combine: () => summary });
    expect(select(boxes(1600))).toBe(summary);
  });

  it('makes a list that it let go of from those of its subtrees', async () => {
    const map = boxes(1600);
    let calls = 0;
    const of = (value) => (calls++, [value]);
    const select = memoReduce({ empty: [], of, combine: (a, b) => a.concat(b) });
    expect(await survivors([weakly(select(map))])).toEqual([]);
    expect([select(map).length, calls]).toEqual([1600, 1600]);
  });
});
