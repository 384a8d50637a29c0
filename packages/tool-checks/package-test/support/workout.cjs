/* eslint-disable @typescript-eslint/no-require-imports -- It loads the CommonJS build. */
// Uses every entry point, above all where a compiler's short cuts bite: iterables that are no
// arrays, private fields of frozen values, getters and subclasses. Prints all that it gets.
const { inspect } = require('node:util');
const { invert, Order, SortedMap, SortedMultiset, SortedSet } = require('sortwood');
const { createCodec } = require('sortwood/codec');
const { undoable, UndoHistory } = require('sortwood/history');
const { printTree, toSvg, traverse, validate, withLeafSize } = require('sortwood/inspect');
const { memoFilter, memoGroupBy, memoReduce, memoSorted } = require('sortwood/memo');
const { joinMaps, merge, reconcile } = require('sortwood/merge');
const { keyValueStorage, openSaved } = require('sortwood/persist');
const { createSortedEntityAdapter, serializableCheck } = require('sortwood/redux');

const numbers = Array.from({ length: 300 }, (_, i) => (i * 7) % 300);
const map = Object.freeze(SortedMap.from(new Map(numbers.map((n) => [n, { n }]))));
const next = map.delete(5).set(7, { n: -7 }).set(999, { n: 0 });
const set = Object.freeze(withLeafSize(SortedSet.from(new Set('sortwood🌳')), 2));
const history = Object.freeze(UndoHistory.of(map).push(next).absorb(next.delete(8)));
const todos = createSortedEntityAdapter({ sortComparer: (a, b) => b.id - a.id });
const state = {
  history,
  set,
  bag: SortedMultiset.of(2, 1, 2),
  todos: todos.getInitialState({}, [{ id: 1 }, { id: 2 }]),
  builtIns: [new Map([[1, new Set([2n])]]), new Date(0), Uint8Array.of(1)],
  wide: [new Set(numbers), new Map(map), numbers],
  odd: JSON.parse('{ "__proto__": { "a": 1 }, "b": 1 }'),
};
const later = { ...state, history: history.undo(), set: set.add('x'), odd: { ...state.odd, b: 2 } };
const codec = createCodec({ comparators: todos.comparators });

function thrown(work) {
  try {
    return work();
  } catch (error) {
    return [error instanceof TypeError, error.message];
  }
}

const jobs = {
  reads: () => [map.floorEntry(7.5), [...map.range({ gt: 296 }).reversed()], set.toArray()],
  iterators: () => [[...set.entries()], [...map.slice(0, 2).values()], set.keys().next()],
  builders: () => map.edit((builder) => builder.deleteAll(new Set(numbers)).setAll(next.slice(-2))),
  orders: () => SortedSet.from(set, { compare: Order.chain(Order.by(isNaN), Order.reverse()) }),
  algebra: () => [set.union('xyz'), map.intersection(new Set([1])), set.isSubsetOf(set.keys())],
  changes: () => [map.diff(next), next.patch(invert(map.diff(next))).equals(map)],
  identity: () => [map instanceof SortedMap, SortedMap.name, Object.keys(map), `${set}`],
  contents: () => [set.contents.list, history.contents.list?.length, JSON.stringify(state.bag)],
  errors: () => [thrown(() => map.set('a', 1)), thrown(() => new SortedSet())],
  trees: () => [validate(map), printTree(set), toSvg(set), [...traverse(set, 'level')].length],
  memo: () =>
    [
      memoFilter(({ n }) => n < 2),
      memoGroupBy(({ n }) => (n < 2 ? n : undefined)),
      memoSorted((a, b) => a.n - b.n),
      memoReduce({ empty: 0, of: ({ n }) => n, combine: Math.min }),
    ].map((select) => [select(map), select(next)]),
  history: () => [
    history.undo().redo(),
    history.at(0),
    undoable((n = 0) => n + 1, { name: 'n' }).reducer(undefined, {}),
  ],
  merge: () => [
    merge(state, { ...state, set: set.delete('s'), odd: { ...state.odd, c: 3 } }, later),
    merge({ a: new Set([1]) }, { a: new Set([1]) }, { a: new Set([2]) }),
    reconcile(state, codec.parse(codec.stringify(state))).builtIns === state.builtIns,
    joinMaps(map, next, { left: 'keep', right: 'drop', both: () => undefined }),
  ],
  codec: () => [codec.stringify(state), codec.parse(codec.stringify(state))],
  journal() {
    const [writer, reader] = [codec.journal(), codec.journal()];
    return [state, later].map((each) => reader.read(writer.write(each)));
  },
  adapter: () => [
    todos.getSelectors().selectAll(todos.updateOne(state.todos, { id: 1, changes: { done: 1 } })),
    todos.removeMany(state.todos, [2]),
    serializableCheck.isSerializable(map),
  ],
  async persist() {
    const texts = new Map();
    const store = {
      getItem: (key) => texts.get(key) ?? null,
      setItem: (key, text) => void texts.set(key, text),
      removeItem: (key) => void texts.delete(key),
    };
    const open = () => openSaved(keyValueStorage(store, 'app'), { codec });
    const saved = await open();
    saved.save(state);
    await saved.flush();
    saved.save(later);
    await saved.close();
    const again = await open();
    await again.close();
    return again.state;
  },
};

async function main() {
  const results = {};
  for (const [name, job] of Object.entries(jobs)) {
    results[name] = inspect(await job(), {
      depth: null,
      maxArrayLength: 12,
      maxStringLength: null,
    });
  }
  console.log(JSON.stringify(results));
}
main();
