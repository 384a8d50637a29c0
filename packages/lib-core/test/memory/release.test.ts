import assert from 'node:assert/strict';
import { describe, it } from 'vitest';
import { MAP, MULTISET, resized, SET } from '../support/families.js';
import { survivors } from '../support/garbage.js';
import { integers, scattered } from '../support/keys.js';

const SIZE = 120;
const ALL = integers(0, SIZE);
const compare = (a, b) => a.n - b.n;
const probe = (n) => ({ n });

/** Runs `derive` on a full collection, of which only its result and weak references remain. */
function prepare(family, leafSize, derive) {
  const rows = ALL.map((n) => ({ key: { n }, value: { n } }));
  const full = resized(family.factory.from(rows.map(family.item), { compare }), leafSize);
  return {
    keys: rows.map(({ key }) => new WeakRef(key)),
    values: rows.map(({ value }) => new WeakRef(value)),
    version: new WeakRef(full),
    result: derive(full),
  };
}

/** Asserts that the result of `derive` keeps alive just these of the first keys and values. */
async function assertKeeps(family, derive, keys, values = family === MAP ? keys : []) {
  // At leaf size 1 every key but the first is also a separator.
  const trials = [1, 8, 'default'].map((leafSize) => prepare(family, leafSize, derive));
  const expected = trials.flatMap(() => [
    ...ALL.map((n) => keys.includes(n)),
    ...ALL.map((n) => values.includes(n)),
    false,
  ]);
  const refs = trials.flatMap((trial) => [...trial.keys, ...trial.values, trial.version]);
  const indexes = expected.flatMap((isKept, index) => (isKept ? [index] : []));
  assert.deepEqual(await survivors(refs, indexes.length), indexes);
  // Also holds the results until now.
  assert.ok(trials.every(({ result }) => result));
}

const deleteEach = (target, ns) => ns.map(probe).reduce((rest, key) => rest.delete(key), target);
const FIFTHS = integers(1, SIZE, 5);
const OTHERS = scattered(ALL.filter((n) => !FIFTHS.includes(n)));

describe.each([MAP, SET, MULTISET])('a $name', (family) => {
  const { detach } = family.methods;

  it.each([
    ['delete', (c) => deleteEach(c, OTHERS), FIFTHS],
    ['the polls', (c) => c.pollFirst()[1].pollLast()[1], ALL.slice(1, -1)],
    ['deleteRange', (c) => c.deleteRange({ gt: probe(9), lt: probe(97) }), ALL.toSpliced(10, 87)],
    ['filter', (c) => c.filter(({ n }) => n % 5 === 1), FIFTHS],
    ['clear', (c) => c.clear(), []],
    [`${detach} of a small view`, (c) => c.slice(62, 67)[detach](), integers(62, 67)],
    [`${detach} of a reversed view`, (c) => c.slice(62, 67).reversed()[detach](), integers(62, 67)],
    ['from of a small view', (c) => family.factory.from(c.slice(3, 5)), [3, 4]],
  ])('lets go of the old version and of all that is left out by %s', (_, derive, kept) =>
    assertKeeps(family, derive, kept),
  );
});

describe.each([MAP, SET])('a $name', (family) => {
  it.each([
    ['deleteAll', (c) => c.deleteAll(OTHERS.map(probe)), FIFTHS],
    ['the lower part of a split', (c) => c.split(probe(64))[0], ALL.slice(0, 64)],
    ['the upper part of a split', (c) => c.split(probe(64))[2], ALL.slice(65)],
  ])('lets go of the old version and of all that is left out by %s', (_, derive, kept) =>
    assertKeeps(family, derive, kept),
  );

  it('has a builder that lets go of what it deleted, once it has built', () =>
    assertKeeps(
      family,
      (c) => {
        const builder = deleteEach(c.toBuilder(), OTHERS);
        return [builder, builder.build()];
      },
      FIFTHS,
    ));

  it('has a builder that lets go of what it was given and then lost, with no build', async () => {
    const loaded = (c) => c.clear().toBuilder()[family.methods.putAll](c);
    await assertKeeps(family, (c) => deleteEach(loaded(c), OTHERS), FIFTHS);
    await assertKeeps(family, (c) => deleteEach(loaded(c), [SIZE - 1]), ALL.slice(0, -1));
    await assertKeeps(family, (c) => loaded(c).clear(), []);
  });

  it('does not keep the builder that made it, nor what that got later', () =>
    assertKeeps(
      family,
      (c) => {
        const builder = c.slice(0, 5)[family.methods.detach]().toBuilder().delete(probe(2));
        const built = builder.build();
        builder[family.methods.putAll](c).build();
        return built;
      },
      [0, 1, 3, 4],
    ));
});

describe('a SortedMap', () => {
  const blanks = () => ALL.map((n) => [probe(n), 0]);

  it.each([
    ['set', (map) => blanks().reduce((next, entry) => next.set(...entry), map)],
    ['setAll', (map) => map.setAll(blanks())],
    ['mapValues', (map) => map.mapValues(() => 0)],
    ['keySet().toSortedSet()', (map) => map.keySet().toSortedSet()],
    ['a filter of its key set', (map) => map.keySet().filter(() => true)],
    ['SortedSet.from of its key set', (map) => SET.factory.from(map.keySet())],
    ['a union with its key set', (map) => SET.factory.empty({ compare }).union(map.keySet())],
  ])('lets go of the values, and keeps the keys, after %s', (_, derive) =>
    assertKeeps(MAP, derive, ALL, []),
  );

  it('is kept whole by a view, which copies nothing', () =>
    assertKeeps(MAP, (map) => map.slice(62, 67), ALL));
});

describe('a comparator', () => {
  it('is let go with the collections that were reversed under it', async () => {
    const use = (own) => {
      assert.equal(SET.factory.from([1, 2], { compare: own }).reversed().toSortedSet().first(), 2);
      return new WeakRef(own);
    };
    assert.deepEqual(await survivors([use((a, b) => a - b)]), []);
  });
});
