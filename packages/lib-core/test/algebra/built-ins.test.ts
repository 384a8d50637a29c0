import assert from 'node:assert/strict';
import { SortedMap, SortedMultiset, SortedSet } from 'sortwood';
import { describe, it } from 'vitest';

const OPERATIONS = [
  'union',
  'intersection',
  'difference',
  'symmetricDifference',
  'diff',
  'equals',
  'isSubsetOf',
  'isSupersetOf',
  'isDisjointFrom',
  'deleteAll',
];

/** Its `keys()` gives a bare iterator, which is all that the built-in `Set` asks for. */
const setLike = (...items) => ({
  size: items.length,
  has: (item) => items.includes(item),
  keys() {
    const iterator = items.values();
    return { next: () => iterator.next() };
  },
});

describe('an object with size, has and keys', () => {
  it.each(OPERATIONS)('stands for its keys in %s', (name) => {
    const set = SortedSet.of(1, 2);
    for (const items of [[1], [3, 2], [2, 1]]) {
      assert.deepEqual(set[name](setLike(...items)), set[name](items));
    }
  });

  it('stands for keys beside a map', () => {
    const map = SortedMap.of([1, 'a'], [2, 'b']);
    assert.deepEqual(map.intersection(setLike(1)).toArray(), [[1, 'a']]);
    assert.deepEqual(map.difference(setLike(1)).toArray(), [[2, 'b']]);
    assert.throws(() => map.union(setLike(1)), /expected a map/);
  });

  it('is not listed if it is endless', () => {
    const evens = { size: Infinity, has: (n) => n % 2 === 0, keys: () => assert.fail() };
    assert.deepEqual(SortedSet.of(1, 2).intersection(evens).toArray(), [2]);
    assert.deepEqual(SortedSet.of(1, 2).difference(evens).toArray(), [1]);
    assert.equal(SortedSet.of(2).isSubsetOf(evens), true);
    assert.equal(SortedSet.of(2).isSupersetOf(evens), false);
  });
});

describe.each([
  ['Map', (entries) => new Map(entries)],
  ['SortedMap', (entries) => SortedMap.from(entries)],
])('a %s in place of keys', (_, mapOf) => {
  const ADVICE = /^TypeError: Sorted\w+\.\w+: expected .*keys\(\)/;
  const map = mapOf([[1, 'a']]);

  it.each(OPERATIONS)('makes %s point to keys(), where pairs cannot be items', (name) => {
    assert.throws(() => SortedSet.of(1, 2)[name](map), ADVICE);
    assert.throws(() => SortedSet.of([1, 2])[name](mapOf([[1, {}]])), ADVICE);
  });

  it('is refused by maps, builders and multisets too', () => {
    assert.throws(() => SortedMap.of([1, 'a']).deleteAll(map), ADVICE);
    assert.throws(() => SortedSet.of(1).toBuilder().deleteAll(map), ADVICE);
    assert.throws(() => SortedMultiset.of(1).equals(map), ADVICE);
  });

  it('stands for its pairs where they can be items', () => {
    const byFirst = { compare: (a, b) => a[0] - b[0] };
    assert.equal(SortedSet.of([1, 'a'], [2, 'b']).intersection(map).size, 1);
    assert.equal(SortedSet.from([[1, {}]], byFirst).intersection(mapOf([[1, {}]])).size, 1);
    assert.deepEqual(SortedSet.empty().union(map).toArray(), [[1, 'a']]);
    assert.equal(SortedSet.of(1).union(mapOf([])).size, 1);
  });
});
