// Values for other people's comparisons to judge. CommonJS, so that Jest and Vitest share them.

const upTo = (length) => Array.from({ length }, (_, i) => i);
const descending = { compare: (a, b) => b - a };
const sameAsNatural = { compare: (a, b) => a - b };

/** Each case is a name and values with equal contents, built in different ways. */
function equalCases({ SortedMap, SortedSet, SortedMultiset, UndoHistory, withLeafSize }) {
  const keys = upTo(200);
  const entries = () => keys.map((key) => [key, { text: `#${key}` }]);
  const padded = () => SortedMap.from(entries()).set(-1, 0).set(999, 0);
  const inside = { gte: 0, lt: 200 };
  const routes = (Kind, items, add) => [
    Kind.from(items()),
    Kind.from(items(), sameAsNatural),
    items().reduce(add, Kind.empty()),
    items().reduceRight(add, Kind.empty()),
    Kind.from(items(), descending).reversed()[`to${Kind.name}`](),
    withLeafSize(Kind.from(items()), 2),
    Object.freeze(Kind.from(items())),
  ];
  const maps = routes(SortedMap, entries, (map, entry) => map.set(...entry));
  const sets = routes(
    SortedSet,
    () => keys,
    (set, key) => set.add(key),
  );
  const multisets = routes(
    SortedMultiset,
    () => [...keys, 7],
    (set, key) => set.add(key),
  );
  const history = () => UndoHistory.of({ n: 1 }, { limit: 2 });
  return [
    [
      'maps',
      [...maps, SortedMap.builder().setAll(entries()).build(), padded().deleteAll([-1, 999])],
    ],
    ['sets', [...sets, SortedSet.builder().addAll(keys).build()]],
    ['multisets', multisets],
    ['empty maps', [SortedMap.empty(), SortedMap.empty(descending), padded().clear()]],
    [
      'map views',
      [maps[0].slice(), padded().range(inside), SortedMap.from(entries(), descending).reversed()],
    ],
    [
      'set views',
      [
        sets[0].slice(),
        padded().keySet().range(inside),
        SortedSet.from(keys, descending).reversed(),
      ],
    ],
    ['multiset views', [multisets[0].slice(), multisets[3].add(999).range(inside)]],
    ['maps of maps', [SortedMap.of([1, maps[0]]), SortedMap.of([1, maps[3]])]],
    [
      'histories',
      [
        history().push(maps[0], { label: 'a' }),
        history().push(9).undo().push(maps[3], { label: 'a' }),
        history().push(9, { label: 'a', group: 1 }).push(maps[1], { group: 1 }),
        history().push(9, { label: 'a' }).replace(maps[2]).undo().redo(),
      ],
    ],
    [
      'histories that have dropped steps',
      [history().push(2).push(3), UndoHistory.of(0, { limit: 2 }).push({ n: 1 }).push(2).push(3)],
    ],
  ];
}

/** Each case is a name and two values whose contents differ. */
function differentCases({ SortedMap, SortedSet, SortedMultiset, UndoHistory }) {
  const map = SortedMap.from(upTo(200).map((key) => [key, 0]));
  const set = SortedSet.from(upTo(200));
  const multiset = SortedMultiset.of(1, 1, 2);
  const byRank = { compare: (a, b) => a.rank - b.rank };
  const [x, y] = [
    { rank: 1, id: 'x' },
    { rank: 1, id: 'y' },
  ];
  const history = UndoHistory.of(1).push(2);
  return [
    ['maps with one other value', map, map.set(150, 1)],
    ['maps with one other key', map, map.delete(199).set(200, 0)],
    ['a map and a longer one', map, map.set(200, 0)],
    ['an empty map and another', SortedMap.empty(), SortedMap.of([1, undefined])],
    ['maps with the keys 1 and "1"', SortedMap.of([1, 0]), SortedMap.of(['1', 0])],
    [
      'maps with other Dates as keys',
      SortedMap.of([new Date(1), 0]),
      SortedMap.of([new Date(2), 0]),
    ],
    ['maps whose values print alike', map.set(1, new Date(1)), map.set(1, new Date(1).toJSON())],
    ['maps of maps', SortedMap.of([1, map]), SortedMap.of([1, map.set(150, 1)])],
    ['a map and its reversed view', map, map.reversed()],
    ['ranges of one map', map.slice(0, 5), map.slice(1, 6)],
    ['sets', set, set.delete(150).add(150.5)],
    ['sets whose items tie', SortedSet.from([x], byRank), SortedSet.from([y], byRank)],
    ['a set and its reversed view', set, set.reversed()],
    ['key sets', map.keySet(), map.delete(150).set(150.5, 0).keySet()],
    ['a set and a map', SortedSet.of(1), SortedMap.of([1, 1])],
    ['multisets with other counts', multiset, SortedMultiset.of(1, 2, 2)],
    [
      'multisets with ties in another order',
      SortedMultiset.from([x, y], byRank),
      SortedMultiset.from([y, x], byRank),
    ],
    ['views of a multiset in both directions', multiset.slice(), multiset.reversed()],
    ['histories with another present', history, history.replace(3)],
    ['histories with another past', history, UndoHistory.of(0).push(2)],
    ['histories with another future', history.undo(), history.replace(3).undo()],
    ['histories at another index', history, history.undo()],
    ['histories with another label', history, UndoHistory.of(1).push(2, { label: 'two' })],
    ['histories with another limit', history, UndoHistory.of(1, { limit: 5 }).push(2)],
    ['a map and an empty object', map, {}],
  ];
}

/** Each case is a name and two values of one kind that hold the same entries in opposite orders. */
function reorderedCases({ SortedMap, SortedSet }) {
  const map = SortedMap.of([1, 'a'], [2, 'b']);
  const set = SortedSet.of(1, 2);
  return [
    ['maps in opposite orders', map, SortedMap.from(map, descending)],
    ['map views in both directions', map.slice(), map.reversed()],
    ['sets in opposite orders', set, SortedSet.from(set, descending)],
    ['set views in both directions', set.slice(), set.reversed()],
  ];
}

module.exports = { equalCases, differentCases, reorderedCases };
