import { SortedMap, SortedMultiset, SortedSet } from 'sortwood';
import { UndoHistory } from 'sortwood/history';
import { withLeafSize } from 'sortwood/inspect';
import { expect } from 'vitest';

export const library = { SortedMap, SortedMultiset, SortedSet, UndoHistory, withLeafSize };

const keys = Array.from({ length: 100 }, (_, i) => i);
const map = () => SortedMap.from(keys.map((key) => [key, { key }]));

/**
 * One of each kind of value. `next` gives another of the same kind, `read` a number that tells
 * `make()`, at 100, from `next(make())`, and `exercise` asserts that reads and writes work.
 */
export const kinds = [
  {
    name: 'a map',
    make: map,
    next: (map) => map.set(100, { key: 100 }),
    read: (map) => map.size,
    exercise(map) {
      expect([map.get(7), map.floorKey(7.5), [...map].length]).toEqual([{ key: 7 }, 7, 100]);
      expect(map.set(7, map.get(7))).toBe(map);
      expect(map.diff(map.delete(7))).toEqual([{ type: 'delete', key: 7, previous: { key: 7 } }]);
      expect(map.toBuilder().set(-1, 0).build().firstKey()).toBe(-1);
      expect(SortedMap.of([-1, 0]).union(map).size).toBe(101);
      expect(SortedMap.is(map)).toBe(true);
    },
  },
  {
    name: 'a set',
    make: () => SortedSet.from(keys),
    next: (set) => set.add(100),
    read: (set) => set.size,
    exercise(set) {
      expect([set.has(7), set.higher(7), [...set].length]).toEqual([true, 8, 100]);
      expect(set.diff(set.delete(7))).toEqual([{ type: 'delete', key: 7 }]);
      expect(set.toBuilder().add(-1).build().first()).toBe(-1);
      expect(SortedSet.of(7).isSubsetOf(set)).toBe(true);
    },
  },
  {
    name: 'a multiset',
    make: () => SortedMultiset.from(keys),
    next: (multiset) => multiset.add(7),
    read: (multiset) => multiset.size,
    exercise(multiset) {
      expect([multiset.add(7).count(7), multiset.deleteAt(0).at(0)]).toEqual([2, 1]);
    },
  },
  {
    name: 'a map view',
    make: () => map().reversed(),
    next: (view) => view.slice(1),
    read: (view) => view.size,
    exercise(view) {
      expect([view.firstKey(), view.toSortedMap().delete(99).firstKey()]).toEqual([99, 98]);
      expect(view.diff(view.slice(1))).toHaveLength(1);
    },
  },
  {
    name: 'a key set',
    make: () => map().keySet(),
    next: (view) => view.slice(1),
    read: (view) => view.size,
    exercise(view) {
      expect([view.last(), view.toSortedSet().add(100).last()]).toEqual([99, 100]);
    },
  },
  {
    name: 'a multiset view',
    make: () => SortedMultiset.from(keys).reversed(),
    next: (view) => view.slice(1),
    read: (view) => view.size,
    exercise(view) {
      expect([view.first(), view.toSortedMultiset().add(7).count(7)]).toEqual([99, 2]);
    },
  },
  {
    name: 'a history',
    make: () => UndoHistory.of(99).push(100),
    next: (history) => history.undo(),
    read: (history) => history.present,
    exercise(history) {
      expect([history.undo().present, history.push(1).length, history.at(0)]).toEqual([99, 3, 99]);
      expect(UndoHistory.is(history)).toBe(true);
    },
  },
];
