import { describe, expect, test } from 'vitest';
import { enterMaps, MAP_PEERS } from '../src/maps/enter.js';
import { mapJobs } from '../src/maps/jobs.js';
import { keyKinds } from '../src/maps/keys.js';
import sortwood from '../src/maps/libraries/sortwood.js';
import { weigh } from '../src/race/heap.js';
import { timed } from '../src/race/job.js';
import { adapterJobs } from '../src/store/adapter.js';
import { mergingJobs } from '../src/store/merging.js';
import { savingJobs } from '../src/store/saving.js';

async function expectFigures(jobs, names = Object.keys(jobs).filter((name) => !jobs[name].once)) {
  expect(names).not.toEqual([]);
  for (const name of names) expect(await jobs[name].turn(), name).toBeGreaterThan(0);
}

describe('the checks pass', () => {
  test.each(['sortwood', ...MAP_PEERS])('%s at every timed job of the maps', async (name) => {
    await expectFigures(await enterMaps(name, keyKinds.tuples, 16));
  });

  test.each(Object.keys(keyKinds))('with %s, whose two comparators agree', async (kind) => {
    await expectFigures(await enterMaps('sortwood', keyKinds[kind], 100), ['from']);
  });

  test.each([true, false])('the adapter, merging and undo (ours: %s)', async (isOurs) => {
    await expectFigures(adapterJobs(isOurs, 1000));
    await expectFigures(mergingJobs(isOurs, 1000));
  });

  test.each(['sortwood', 'redux-persist'])('%s at saving and opening', async (name) => {
    await expectFigures(await savingJobs(name, 1000), ['edit-bytes', 'edit', 'open']);
  });
});

describe('the checks catch a wrong result of', () => {
  const right = sortwood(keyKinds.numbers);
  const short = (map) => map.delete(map.lastKey());
  const faults = {
    insert: { insert: (map, key, value) => (key === 7 ? map : map.set(key, value)) },
    update: { update: (map, key, value) => map.set(key, value - 1) },
    delete: { delete: (map) => map },
    get: { get: (map, key) => map.get(key === 6 ? 8 : key) },
    floor: { floorKey: (map, key) => map.ceilingKey(key) },
    range: { sumRange: (map, low, high) => right.sumRange(map, low, high + 1) },
    forEach: { sumByCallback: (map) => right.sumByCallback(short(map)) },
    forOf: { sumByIterator: (map) => right.sumByIterator(short(map)) },
    fromSorted: { fromSorted: (pairs) => short(right.fromSorted(pairs)) },
    from: { from: (pairs) => right.from(pairs.map(([key, value]) => [key + 1, value])) },
    union: { union: (a, b) => b.union(a) },
    diff: { diff: (a, b) => b.diff(a) },
    version: { update: (map) => map },
  };

  test.each(Object.entries(faults))('%s', async (job, fault) => {
    const jobs = mapJobs({ ...right, ...fault }, keyKinds.numbers, 16);
    await expect(async () => jobs[job].turn()).rejects.toThrow(/^Wrong /);
  });
});

test('every batch of a turn is checked, with its own result', async () => {
  const [made, checked] = [[], []];
  const job = timed(() => {
    const result = {};
    made.push(result);
    const run = () => (new Array(10_000).fill(0), result);
    return { operations: 1, run, check: (found) => checked.push(found === result) };
  });
  await job.turn();
  expect(checked).toEqual(made.map(() => true));
});

test('weighing counts what is kept, and not the garbage', () => {
  const doubles = () => new Array(1_000_000).fill(0.5);
  const [, bytes] = weigh(() => [doubles(), doubles()][0]);
  expect(bytes / 8e6).toBeCloseTo(1, 1);
});
