import assert from 'node:assert/strict';
import { stats, traverse, validate } from 'sortwood/inspect';
import { describe, it } from 'vitest';
import { collect, FAMILIES, MAP, MULTISET, rowsOf } from '../support/families.js';
import { integers, scattered } from '../support/keys.js';

// How full the leaves are decides what an entry costs in memory, and no read can tell.

function leafSizes(collection) {
  validate(collection);
  return [...traverse(collection, 'in')].filter((node) => node.keys).map(({ size }) => size);
}

describe.each(FAMILIES)('the leaves of a $name', (family) => {
  const { detach } = family.methods;
  const byEights = (size) => collect(family, integers(0, size), { leafSize: 8 });
  const putEach = (target, keys) => rowsOf(keys).reduce(family.put, target);
  const deleteEach = (target, keys) => keys.reduce((rest, key) => rest.delete(key), target);

  it('are full after from, in whatever order the input comes', () => {
    const keys = integers(0, 196);
    for (const input of [keys, keys.toReversed(), scattered(keys)]) {
      assert.deepEqual(leafSizes(collect(family, input)), [64, 64, 64, 4]);
    }
  });

  it.each([1, 2, 5, 7])('hang in a perfect tree when 2 ** %i are loaded in order', (power) => {
    const { height } = stats(collect(family, integers(0, 2 ** power), { leafSize: 1 }));
    assert.equal(height, power + 1);
  });

  it('are left full by writes at either end', () => {
    const keys = integers(0, 27);
    assert.deepEqual(leafSizes(putEach(byEights(0), keys)), [8, 8, 8, 3]);
    assert.deepEqual(leafSizes(putEach(byEights(0), keys.toReversed())), [3, 8, 8, 8]);
  });

  it('are left full by bulk appends, of any length', () => {
    let collection = byEights(3);
    for (const end of [4, 8, 9, 30, 31, 43]) {
      collection = family.putAll(collection, rowsOf(integers(collection.size, end)));
    }
    assert.deepEqual(leafSizes(collection), [8, 8, 8, 8, 8, 3]);
  });

  it('split in half, and only when they overflow', () => {
    const roomy = byEights(24).delete(12);
    for (const write of [putEach, (c, keys) => family.putAll(c, rowsOf(keys))]) {
      assert.deepEqual(leafSizes(write(roomy, [9.5])), [8, 8, 8]);
      assert.deepEqual(leafSizes(write(roomy, [9.5, 14.5])), [8, 4, 5, 8]);
    }
  });

  it('join a neighbour once they are under a quarter full, and not before', () => {
    const quarter = deleteEach(byEights(32), integers(9, 15));
    assert.deepEqual(leafSizes(quarter), [8, 2, 8, 8]);
    assert.deepEqual(leafSizes(quarter.delete(15)), [8, 4, 5, 8]);
    assert.deepEqual(leafSizes(deleteEach(quarter, [19, 15])), [8, 8, 8]);
  });

  it('are mended where deleteRange closes its gap, if one there is thin', () => {
    const without = (gte, lt) => leafSizes(byEights(40).deleteRange({ gte, lt }));
    assert.deepEqual(without(10, 30), [8, 2, 2, 8]);
    assert.deepEqual(without(9, 30), [8, 3, 8]);
    assert.deepEqual(without(10, 31), [8, 3, 8]);
    assert.deepEqual(without(9, 24), [8, 4, 5, 8]);
  });

  it('keep their limit in every collection that comes from this one', () => {
    const source = collect(family, [1, 2], { leafSize: 2 });
    const results = [
      source.clear(),
      source.filter(() => false),
      ...source.partition((n) => n === 1),
      source.slice(1)[detach](),
      source.deleteRange({}),
      family === MAP ? source.mapValues(String) : source.map((n) => -n),
    ];
    if (family !== MULTISET)
      results.push(
        source.split(1)[2],
        source.edit((b) => b.clear()),
      );
    results.push(source.reversed()[detach]());
    for (const result of results) {
      assert.equal(Math.max(...leafSizes(putEach(result, integers(3, 12)))), 2);
    }
  });
});
