import fc from 'fast-check';
import { Order, SortedMap, SortedMultiset, SortedSet } from 'sortwood';
import { UndoHistory } from 'sortwood/history';
import { withLeafSize } from 'sortwood/inspect';
import { byRank, caseBlind, range } from './codec.js';

const scalars = fc.oneof(
  fc.constantFrom(undefined, null, true, false, NaN, -0, Infinity, -Infinity, 'x'.repeat(70)),
  fc.double(),
  fc.bigInt(),
  fc.string({ unit: 'binary', maxLength: 4 }),
  fc.date(),
  fc.float64Array({ maxLength: 2 }),
);

const names = fc.constantFrom(
  ...['a', 'b', '', '0', '__proto__', 'constructor', 'toJSON', '$sortwood', '$$sortwood', 'base'],
);

/** Orders, each with a way to make a key from a small number. Some make unlike keys that tie. */
export const orders = fc.constantFrom(
  { compare: Order.natural, keyOf: (n) => (n === 1 ? -0 : n - 2) },
  { compare: Order.reverse(), keyOf: (n) => [n % 3, BigInt(n)] },
  { compare: Order.natural, keyOf: (n) => new Date(n >> 1) },
  { compare: caseBlind, keyOf: (n) => `${n % 2 ? 'k' : 'K'}${n >> 1}` },
  { compare: Order.reverse(byRank), keyOf: (n) => ({ rank: n >> 2, n }) },
);

const make = {
  map: (keys, options) =>
    SortedMap.from(
      keys.map((key, i) => [key, i]),
      options,
    ),
  set: SortedSet.from,
  multiset: SortedMultiset.from,
};

function edited(collection, method, key, value) {
  if (method === 'delete') return collection.delete(key);
  if (method === 'cut') return collection.deleteRange({ gt: key });
  const base = method === 'swap' ? collection.delete(key) : collection;
  return base.set ? base.set(key, value) : base.add(key);
}

const views = {
  whole: (version) => version,
  reversed: (version) => version.reversed(),
  slice: (version, n) => version.slice(n % 5, -(n % 3) - 1),
  reversedSlice: (version, n) => version.reversed().slice(n % 7, -(n % 2) - 1),
  keys: (version) => version.keySet?.() ?? version,
};

/** Versions of one collection and views of them, branching at random and listed in any order. */
export function relatives(values, order = orders) {
  const edit = fc.record({
    parent: fc.nat(2),
    method: fc.constantFrom('put', 'put', 'swap', 'delete', 'delete', 'cut'),
    n: fc.nat(50),
    value: values,
    view: fc.constantFrom('whole', 'whole', 'whole', ...Object.keys(views)),
    place: fc.nat(3),
  });
  const family = fc.constantFrom(...Object.keys(make));
  const leafSize = fc.constantFrom(1, 2, 3, 64);
  return fc
    .tuple(family, order, leafSize, fc.nat(45), fc.array(edit, { minLength: 1, maxLength: 10 }))
    .map(([family, { compare, keyOf }, leafSize, size, edits]) => {
      const versions = [withLeafSize(make[family](range(size, keyOf), { compare }), leafSize)];
      const listed = edits.map(({ parent, method, n, value, view, place }) => {
        versions.unshift(edited(versions[parent % versions.length], method, keyOf(n), value));
        return { place, shown: views[view](versions[0], n) };
      });
      return listed.sort((a, b) => a.place - b.place).map(({ shown }) => shown);
    });
}

function historyOf(states, limit, back, group) {
  const start = UndoHistory.of(states[0], { limit });
  const push = (history, state, i) =>
    history.push(state, {
      label: i % 2 ? `step ${i}` : undefined,
      group: i > 1 ? group : undefined,
    });
  return states.reduce(push, start).undo(back);
}

/** Any state that the codec promises to save. */
export const { state: states } = fc.letrec((tie) => {
  const list = fc.array(tie('state'), { maxLength: 3 });
  const fields = fc.array(fc.tuple(names, tie('state')), { maxLength: 3 }).map(Object.fromEntries);
  const histories = fc
    .tuple(
      fc.oneof(list, relatives(scalars)),
      fc.constantFrom(0, 2, Infinity),
      fc.nat(1),
      fc.constantFrom(undefined, 'g'),
    )
    .map((args) => historyOf(...args));
  return {
    state: fc.oneof(
      { maxDepth: 3, depthSize: 'xlarge' },
      scalars,
      list,
      fields,
      fields.map((object) => Object.setPrototypeOf({ ...object }, null)),
      fc.sparseArray(tie('state'), { maxLength: 6, maxNumElements: 2 }),
      list.map((items) => new Set(items)),
      list.map((items) => new Map(items.map((item, i) => [item, items.at(i - 1)]))),
      list.map((items) => SortedMap.from(items.entries())),
      tie('state').map((twice) => [twice, { twice }]),
      relatives(scalars),
      histories,
    ),
  };
});

/** Each kind of container that a journal can splice, made from a list. */
export const containers = {
  array: (list) => [...list],
  Set: (list) => new Set(list),
  Map: (list) => new Map(list.map((item) => [item, 1])),
  object: (list) => Object.fromEntries(list.map((item) => [item, 1])),
  'null-prototype object': (list) => Object.setPrototypeOf(containers.object(list), null),
};
