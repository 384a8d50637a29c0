import assert from 'node:assert/strict';
import { SortedMap } from 'sortwood';
import { describe, it } from 'vitest';
import { assertHolds, collect, FAMILIES, MAP, rowsOf, SET } from '../support/families.js';
import { integers, scattered } from '../support/keys.js';

const KEYS = integers(0, 40);

describe.each(FAMILIES)('a $name gives itself back', (family) => {
  it.each([
    ['delete of an absent key', (c) => c.delete(1.5)],
    ['a bulk write of nothing', (c) => family.putAll(c, [])],
    ['deleteRange between two keys', (c) => c.deleteRange({ gt: 1, lt: 2 })],
    ['deleteRange of crossed bounds', (c) => c.deleteRange({ gte: 9, lte: 2 })],
    ['a filter that keeps all', (c) => c.filter(() => true)],
    ['a partition that passes all', (c) => c.partition(() => true)[0]],
    ['a partition that fails all', (c) => c.partition(() => false)[1]],
    [family.methods.detach, (c) => c[family.methods.detach]()],
  ])('from %s', (_, write) => {
    for (const c of [collect(family, []), collect(family, KEYS)]) assert.equal(write(c), c);
  });

  it('from clear and the polls when it is empty, however it came to be', () => {
    const full = collect(family, KEYS);
    for (const empty of [
      collect(family, []),
      collect(family, [1]).delete(1),
      full.clear(),
      full.deleteRange({}),
      full.filter(() => false),
      full.slice(3, 3)[family.methods.detach](),
    ]) {
      assertHolds(family, empty, []);
      for (const result of [empty.clear(), empty.pollFirst()[1], empty.pollLast()[1]]) {
        assert.equal(result, empty);
      }
    }
  });
});

describe.each([MAP, SET])('a $name gives itself back', (family) => {
  it.each([
    ['writing all that it holds', (c) => family.putAll(c, rowsOf(scattered(KEYS)))],
    ['writing its last entry again', (c) => family.put(c, rowsOf(KEYS).at(-1))],
    ['deleting absent keys', (c) => c.deleteAll([-1, 1.5, 99])],
  ])('from %s, and so does its builder', (_, write) => {
    const collection = collect(family, KEYS);
    assert.equal(write(collection), collection);
    assert.equal(collection.edit(write), collection);
  });

  it('as the full side of a split', () => {
    const collection = collect(family, KEYS);
    assert.equal(collection.split(-1)[2], collection);
    assert.equal(collection.split(99)[0], collection);
  });

  it('from a builder that was not written to, or has nothing new since its last build', () => {
    const collection = collect(family, KEYS);
    const builder = collection.toBuilder();
    assert.equal(builder.build(), collection);
    const built = builder.delete(5).build();
    assert.notEqual(built, collection);
    assert.equal(builder.delete(5).build(), built);
  });
});

describe('a SortedMap', () => {
  const writes = [
    (map, value) => map.set(1, value),
    (map, value) => map.setAll([[1, value]]),
    (map, value) => map.edit((builder) => builder.set(1, value)),
    (map, value) => map.mapValues(() => value),
  ];

  it.each([
    [NaN, NaN, true],
    [undefined, undefined, true],
    [0, -0, false],
    [null, undefined, false],
    [{}, {}, false],
  ])('compares the values %s and %s with Object.is', (before, after, isSame) => {
    const map = SortedMap.of([1, before]);
    for (const write of writes) {
      assert.equal(write(map, after) === map, isSame);
      assert.equal(write(map, after).get(1), after);
    }
  });

  it('gives itself back from an update that keeps a value or adds none', () => {
    const map = collect(MAP, KEYS);
    for (const key of [-1, 0, 1.5, 39, 99]) {
      const write = (target) => target.update(key, (value) => value);
      assert.equal(write(map), map);
      assert.equal(map.edit(write), map);
    }
  });

  it('holds undefined as a value, which only update reads as none', () => {
    const map = SortedMap.empty().set(1, undefined);
    assert.deepEqual(map.getEntry(1), [1, undefined]);
    assert.equal(map.update(1, (value) => value).size, 0);
    for (const value of [null, 0, false, '']) {
      assert.deepEqual([...map.update(1, () => value)], [[1, value]]);
    }
  });
});
