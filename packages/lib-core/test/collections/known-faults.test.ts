import assert from 'node:assert/strict';
import { SortedMap, SortedSet } from 'sortwood';
import { validate } from 'sortwood/inspect';
import { describe, it } from 'vitest';
import { assertHolds, collect, LEAF_SIZES, MAP, rowsOf, SET } from '../support/families.js';
import { caseBlind, integers } from '../support/keys.js';

// Inputs on which other sorted and persistent collections have gone wrong.

function valid(collection) {
  validate(collection);
  return collection;
}

const addEach = (set, items) => items.reduce((result, item) => valid(result.add(item)), set);

describe.each(LEAF_SIZES)('at leaf size %s', (leafSize) => {
  const mapOf = (keys, compare) => collect(MAP, keys, { compare, leafSize });
  const setOf = (keys, compare) => collect(SET, keys, { compare, leafSize });

  it('a map survives a builder that deletes nearly all of it and overwrites the rest', () => {
    const kept = mapOf(integers(1, 65));
    const builder = kept.toBuilder();
    for (const key of integers(3, 65)) builder.delete(key);
    assert.deepEqual(Object.fromEntries(valid(builder.set(1, 'new').build())), { 1: 'new', 2: 2 });
    assertHolds(MAP, valid(kept), rowsOf(integers(1, 65)));
  });

  it('a set survives a builder that fills its gaps', () => {
    const kept = setOf(integers(0, 63, 2));
    const filled = kept.edit((builder) => integers(1, 64, 2).forEach((odd) => builder.add(odd)));
    assert.deepEqual([...valid(filled)], integers(0, 64));
    const found = integers(0, 64).filter((n) => kept.has(n));
    assert.deepEqual(found, integers(0, 63, 2));
  });

  it('a builder keeps track of a delete', () => {
    assert.deepEqual([...setOf([1, 2, 3]).toBuilder().delete(2).build()], [1, 3]);
    assertHolds(MAP, mapOf([]).toBuilder().set(0, 'a').delete(0).build(), []);
  });

  it.each([
    ['toSortedSet', (set, from) => set.tailSet(from).toSortedSet()],
    ['deleteRange', (set, from) => set.deleteRange({ lt: from })],
    ['split', (set, from) => set.split(from - 0.5)[2]],
    ['filter', (set, from) => set.filter((n) => n >= from)],
  ])('cuts by %s keep the balance', (_, keepFrom) => {
    const first = valid(keepFrom(addEach(setOf([]), [6, 1, 11, 9, 10, 8]), 2));
    assert.deepEqual([...valid(keepFrom(addEach(first, [7, 3, 5]), 4))], integers(5, 12));
  });

  it.each(['difference', 'deleteAll'])('subtraction by %s keeps the balance', (method) => {
    const set = addEach(setOf([]), [20, 6, 8, 10, 15, -5, 14, 5, 9]);
    const rest = valid(valid(set[method](setOf([19, 0, 9])))[method](setOf([0])));
    assert.deepEqual([...rest], [-5, 5, 6, 8, 10, 14, 15, 20]);
  });

  it('size follows deletes and overwrites', () => {
    const missed = mapOf(integers(1, 41)).delete(99);
    const deleted = missed.delete(20);
    const restored = deleted.set(20, 'a');
    const versions = [missed, deleted, restored, restored.set(20, 'b')];
    for (const count of [(map) => map.size, (map) => [...map].length]) {
      assert.deepEqual(versions.map(count), [40, 39, 40, 40]);
    }
  });

  it('a range may end between keys or past them', () => {
    assert.deepEqual([...mapOf([1, 3]).subMap(1, 2).keys()], [1]);
    assert.deepEqual([...mapOf([1, 3]).subMap(1, 10).keys()], [1, 3]);
  });

  it('a backward walk of a tiny set ends', () => {
    const walks = [[], [1], [1, 2]].map((items) => [...setOf(items).reversed()]);
    assert.deepEqual(walks, [[], [1], [2, 1]]);
  });

  it('Infinity is one key under subtraction', () => {
    const map = mapOf([], (a, b) => a - b)
      .set(Infinity, 'first')
      .set(Infinity, 'second');
    assert.deepEqual([...map], [[Infinity, 'second']]);
    assertHolds(MAP, map.delete(Infinity), []);
  });

  it('a tie keeps the first key and the last value by every route', () => {
    const empty = mapOf([], caseBlind);
    const entries = Object.entries({ a: 1, A: 2 });
    const one = empty.set('a', 1);
    for (const map of [
      one.set('A', 2),
      one.update('A', (n) => n + 1),
      one.union(empty.set('A', 2)),
      one.toBuilder().set('A', 2).build(),
      empty.setAll(entries),
      empty.toBuilder().setAll(entries).build(),
      empty.edit((builder) => builder.set('a', 1).update('A', (n) => n + 1)),
      SortedMap.from(entries, { compare: caseBlind }),
    ]) {
      assert.deepEqual([...map], [['a', 2]]);
    }
  });

  it('a diff finds a single change wherever it is', () => {
    const zeros = mapOf(integers(0, 301)).mapValues(() => 0);
    for (const key of zeros.keys()) {
      const changed = zeros.set(key, 1);
      assert.deepEqual(zeros.diff(changed), [{ type: 'update', key, previous: 0, value: 1 }]);
      assert.equal(zeros.equals(changed), false);
    }
  });

  it('a write that changes nothing gives the same object', () => {
    const set = setOf([1, 2, 3]);
    const edited = set.edit((builder) => builder.add(1).add(2));
    for (const result of [set.add(1), set.union(SortedSet.of(1)), set.filter(() => true), edited]) {
      assert.equal(result, set);
    }
  });

  it('a frozen map can be read, written, diffed and built on', () => {
    const map = Object.freeze(mapOf([1, 2]));
    assert.equal(map.get(2), 2);
    assert.deepEqual(map.diff(map.set(3, 'c')), [{ type: 'add', key: 3, value: 'c' }]);
    assertHolds(MAP, Object.freeze(map.toBuilder()).delete(1).build(), rowsOf([2]));
  });
});

describe.each([MAP, SET])('the empty builder of a $name', (family) => {
  it('hands its comparator on to what it builds', () => {
    const builder = family.factory.builder({ compare: (a, b) => b - a });
    const built = rowsOf([1, 3, 2]).reduce(family.put, builder).build();
    assertHolds(family, family.put(built, { key: 4, value: 4 }), rowsOf([4, 3, 2, 1]));
  });
});
