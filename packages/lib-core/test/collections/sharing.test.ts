import assert from 'node:assert/strict';
import { stats, validate } from 'sortwood/inspect';
import { describe, it } from 'vitest';
import { collect, FAMILIES, MAP, MULTISET, rowsOf } from '../support/families.js';
import { integers, scattered } from '../support/keys.js';

const newNodes = (before, after) => stats(before, after).nodes - stats(before).nodes;

describe.each(FAMILIES)('a $name', (family) => {
  const { detach } = family.methods;
  const row = (key) => ({ key, value: 'new' });

  describe.each([
    { leafSize: 1, size: 600 },
    { leafSize: 8, size: 3000 },
  ])('of $size keys at leaf size $leafSize', ({ leafSize, size }) => {
    const places = [0, 1, 63, 64, size >> 2, size >> 1, size - 77, size - 1];
    let made;
    /** One with full leaves and few red nodes, and one as random writes leave it. */
    const collections = () =>
      (made ??= [
        collect(family, integers(0, size), { leafSize }),
        family.putAll(collect(family, [], { leafSize }), rowsOf(scattered(integers(0, size)))),
      ]);

    const writes = [
      ['an insert', 2, (c, key) => family.put(c, row(key + 0.5))],
      ['a bulk write of one key', 2, (c, key) => family.putAll(c, [row(key + 0.5)])],
      ['a delete', 2, (c, key) => c.delete(key)],
      ['pollFirst', 2, (c) => c.pollFirst()[1]],
      ['pollLast', 2, (c) => c.pollLast()[1]],
      ['deleteRange', 4, (c, key) => c.deleteRange({ gte: key, lt: key + size / 5 })],
      [detach, 4, (c, key) => c.range({ gte: key / 3, lte: key })[detach]()],
      ['from of a view', 4, (c, key) => family.factory.from(c.range({ gte: key / 3, lte: key }))],
    ];
    if (family !== MULTISET) {
      writes.push(
        ['the lower part of a split', 2, (c, key) => c.split(key)[0]],
        ['the upper part of a split', 2, (c, key) => c.split(key)[2]],
        ['an edit of two keys', 4, (c, key) => c.edit((b) => family.put(b.delete(key), row(size)))],
      );
    }

    it.each(writes)('shares all but O(log n) nodes with the result of %s', (_, paths, write) => {
      for (const before of collections()) {
        const { height, nodes } = stats(before);
        for (const key of places) {
          const count = stats(before, write(before, key)).nodes - nodes;
          assert.ok(count <= paths * height, `${count} new nodes at key ${key}, height ${height}`);
        }
      }
    });

    it('copies nothing for a view', () => {
      for (const c of collections()) {
        const views = [c.range({ gt: 5, lt: 400 }), c.reversed().slice(3), c.keySet?.() ?? c];
        for (const view of views) assert.equal(newNodes(c, view), 0);
        assert.equal(newNodes(c, c.slice()[detach]()), 0);
      }
    });

    if (family !== MAP) return;

    it.each([
      ['set', (map, key) => map.set(key, 'new')],
      ['update', (map, key) => map.update(key, () => 'new')],
      ['a builder', (map, key) => map.edit((builder) => builder.set(key, 1.5).set(key, 'new'))],
      ['mapValues', (map, key) => map.mapValues((value) => (value === key ? 'new' : value))],
    ])('copies just one path when %s changes one value', (_, write) => {
      for (const before of collections()) {
        const { height, nodes } = stats(before);
        for (const key of places) {
          const after = write(before, key);
          assert.equal(after.get(key), 'new');
          assert.ok(stats(before, after).nodes - nodes <= height);
        }
      }
    });
  });

  it('stays within twice the least height under ascending and descending writes', () => {
    const rows = rowsOf(integers(0, 512));
    for (const input of [rows, rows.toReversed()]) {
      const collection = input.reduce(family.put, collect(family, [], { leafSize: 1 }));
      validate(collection);
      assert.ok(stats(collection).height <= 2 * Math.log2(512) + 1);
    }
  });
});
