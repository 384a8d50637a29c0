import assert from 'node:assert/strict';
import { SortedMap, SortedMultiset, SortedSet } from 'sortwood';
import { withLeafSize } from 'sortwood/inspect';

// Maps, sets and multisets behind one face, so that a test is written once. A test describes
// contents as rows, `{ key, value }`; `item(row)` is what iterating the collection gives for one.

export const MAP = {
  name: 'SortedMap',
  factory: SortedMap,
  item: ({ key, value }) => [key, value],
  callbackArguments: ({ key, value }) => [value, key],
  put: (target, { key, value }) => target.set(key, value),
  putAll: (target, rows) => target.setAll(rows.map(MAP.item)),
  methods: {
    first: 'firstEntry',
    last: 'lastEntry',
    floor: 'floorEntry',
    ceiling: 'ceilingEntry',
    lower: 'lowerEntry',
    higher: 'higherEntry',
    head: 'headMap',
    tail: 'tailMap',
    sub: 'subMap',
    detach: 'toSortedMap',
    put: 'set',
    putAll: 'setAll',
  },
};

export const SET = {
  name: 'SortedSet',
  factory: SortedSet,
  item: ({ key }) => key,
  callbackArguments: ({ key }) => [key],
  put: (target, { key }) => target.add(key),
  putAll: (target, rows) => target.addAll(rows.map(SET.item)),
  methods: {
    first: 'first',
    last: 'last',
    floor: 'floor',
    ceiling: 'ceiling',
    lower: 'lower',
    higher: 'higher',
    head: 'headSet',
    tail: 'tailSet',
    sub: 'subSet',
    detach: 'toSortedSet',
    put: 'add',
    putAll: 'addAll',
  },
};

export const MULTISET = {
  ...SET,
  name: 'SortedMultiset',
  factory: SortedMultiset,
  methods: { ...SET.methods, detach: 'toSortedMultiset' },
};

export const FAMILIES = [MAP, SET, MULTISET];

/** Thin leaves first exist at 5 and first hold two keys at 9. */
export const LEAF_SIZES = [1, 2, 3, 8, 12, 'default'];

export function resized(collection, leafSize) {
  return leafSize === 'default' ? collection : withLeafSize(collection, leafSize);
}

export function rowsOf(keys) {
  return keys.map((key) => ({ key, value: key }));
}

/** A collection of `keys`. In a map, each is its own value. */
export function collect(family, keys, { compare, leafSize = 'default' } = {}) {
  return resized(family.factory.from(rowsOf(keys).map(family.item), { compare }), leafSize);
}

/** Asserts that `view` holds these very keys and values, in this order. Quick enough for loops. */
export function assertHolds(family, view, rows) {
  const items = [...view];
  const matches = (item, i) =>
    family === MAP
      ? Object.is(item[0], rows[i].key) && Object.is(item[1], rows[i].value)
      : Object.is(item, rows[i].key);
  if (items.length !== rows.length || !items.every(matches)) {
    assert.deepEqual(items, rows.map(family.item));
    assert.fail('A key or value was replaced by one that only looks the same.');
  }
  assert.equal(view.size, rows.length);
}
