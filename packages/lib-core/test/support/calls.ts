import { SortedMap } from 'sortwood';
import { MAP, MULTISET, rowsOf } from './families.js';

// Every public call that takes a key, grouped by what it must do with one that has no place. Each
// is `[caller, call]`: the name that its errors go under, and `call(collection, key)`.

const itemsOf = (family, keys) => rowsOf(keys).map(family.item);
const under = (prefix, calls) => calls.map(([method, call]) => [`${prefix}.${method}`, call]);

/** The writes that store `key`, on a collection or a builder. */
function stores(family) {
  const { put, putAll } = family.methods;
  const calls = [
    [put, (target, key) => target[put](key, 'new')],
    [putAll, (target, key) => target[putAll](itemsOf(family, [key]))],
  ];
  if (family === MAP) calls.push(['update', (target, key) => target.update(key, () => 'new')]);
  return calls;
}

export function writesOf(family) {
  const calls = under(family.name, stores(family));
  if (family === MULTISET) return calls;
  const inBuilder = stores(family).map(([method, call]) => [
    method,
    (collection, key) => collection.edit((builder) => call(builder, key)),
  ]);
  return [...calls, ...under(`${family.name}Builder`, inBuilder)];
}

/** The factories that take keys. Here `call` takes a list of them, and options. */
export function factoriesOf(family) {
  const names = family === MULTISET ? ['from'] : ['from', 'fromSorted'];
  const calls = names.map((name) => [
    name,
    (keys, options) => family.factory[name](itemsOf(family, keys), options),
  ]);
  calls.push(
    family === MAP
      ? ['groupBy', (keys, options) => SortedMap.groupBy(keys, (key) => key, options)]
      : ['map', (keys, options) => family.factory.from(keys.keys()).map((i) => keys[i], options)],
  );
  return under(family.name, calls);
}

/** The order queries of a collection or view. `good` is a key that does have a place. */
export function queriesOf(family, good) {
  const { floor, ceiling, lower, higher, head, tail, sub } = family.methods;
  const names = [floor, ceiling, lower, higher, head, tail, 'rank'];
  if (family !== MULTISET) names.push('neighbors');
  if (family === MAP) names.push('floorKey', 'ceilingKey', 'lowerKey', 'higherKey');
  return under(family.name, [
    ...names.map((name) => [name, (view, key) => view[name](key)]),
    [sub, (view, key) => view[sub](key, good)],
    [sub, (view, key) => view[sub](good, key)],
  ]);
}

/** The calls that take `key` as a bound, where `undefined` is an open end. */
export function boundedCallsOf(family, method) {
  const call = (bound) => [method, (view, key) => view[method]({ [bound]: key })];
  return under(family.name, ['gte', 'gt', 'lte', 'lt'].map(call));
}

export function splitsOf(family) {
  return family === MULTISET ? [] : under(family.name, [['split', (c, key) => c.split(key)]]);
}
