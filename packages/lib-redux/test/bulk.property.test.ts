import fc from 'fast-check';
import { validate, withLeafSize } from 'sortwood/inspect';
import { createSortedEntityAdapter } from 'sortwood/redux';
import { expect, test } from 'vitest';

// Writes of every size, on states large enough that some search and others make one pass.

const number = fc.nat(150);
const id = fc.oneof(
  number,
  number.map(String),
  number.map((n) => `k${n}`),
);
const entity = fc.record({ id, rank: fc.nat(6) }, { noNullPrototype: true });
const some = (item) =>
  fc.oneof(...[3, 120].map((maxLength) => fc.array(item, { maxLength, size: 'max' })));
const step = fc.oneof(
  fc.tuple(fc.constantFrom('addMany', 'setMany', 'upsertMany', 'setAll'), some(entity)),
  fc.tuple(fc.constant('removeMany'), some(id)),
);

function apply(model, write, payload) {
  const next = new Map(write === 'setAll' ? [] : model);
  for (const one of payload) {
    if (write === 'removeMany') next.delete(String(one));
    else if (write !== 'addMany' || !next.has(String(one.id))) next.set(String(one.id), one);
  }
  return next;
}

const isNumber = (id) => !String(id).startsWith('k');
const byId = ({ id: a }, { id: b }) =>
  isNumber(b) - isNumber(a) || (isNumber(a) ? a - b : a < b ? -1 : 1);
const byRank = (a, b) => a.rank - b.rank;

test.each([
  ['subtracts', byRank],
  ['never gives 0', (a, b) => (a.rank > b.rank ? 1 : -1)],
  ['gives 1 for a tie', (a, b) => (a.rank >= b.rank ? 1 : -1)],
  ['never gives -1', (a, b) => (a.rank > b.rank ? 1 : 0)],
  ['is lopsided for some entities only', (a, b) => (!a.rank ? -1 : !b.rank ? 1 : byRank(a, b))],
  ['gives 0 for one id alone', (a, b) => (a.id === b.id ? 0 : a.rank > b.rank ? 1 : -1)],
  ['is missing', false],
])('bulk writes agree with a plain model, under a sortComparer that %s', (_, sortComparer) => {
  const order = (a, b) => (sortComparer && byRank(a, b)) || byId(a, b);
  fc.assert(
    fc.property(some(entity), fc.array(step, { maxLength: 8 }), (first, steps) => {
      const adapter = createSortedEntityAdapter({ sortComparer });
      const { byId: map, sorted: set } = adapter.getInitialState({}, first);
      let state = { byId: withLeafSize(map, 4), sorted: withLeafSize(set, 4) };
      let model = apply([], 'setAll', first);
      const versions = [[state, model]];
      for (const [write, payload] of steps) {
        state = adapter[write](state, payload);
        model = apply(model, write, payload);
        versions.push([state, model]);
      }
      for (const [{ byId: map, sorted }, model] of versions) {
        const entities = [...model.values()];
        expect(map.toArray()).toEqual(entities.sort(byId).map((one) => [one.id, one]));
        expect(sorted.toArray()).toEqual(entities.sort(order));
        expect(sorted.every((one) => one === map.get(one.id) && Object.isFrozen(one))).toBe(true);
        validate(map);
        validate(sorted);
      }
    }),
    { numRuns: 25 },
  );
});
