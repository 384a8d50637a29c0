import { configureStore, createEntityAdapter } from '@reduxjs/toolkit';
import fc from 'fast-check';
import { validate } from 'sortwood/inspect';
import { createSortedEntityAdapter } from 'sortwood/redux';
import { describe, expect, test } from 'vitest';
import { checkedStore, sliceOf, watchConsole } from './support/stores.js';

watchConsole();

/** Few ids and ranks, so that duplicates, collisions and ties are the rule. */
function actions(id) {
  const fields = {
    id,
    rank: fc.nat(4),
    text: fc.constantFrom('x', 'y', undefined),
    tags: fc.array(fc.nat(2), { maxLength: 2 }),
  };
  const plain = { noNullPrototype: true };
  const entity = fc.record(fields, { ...plain, requiredKeys: ['id', 'rank'] });
  const list = fc.array(entity, { maxLength: 8 });
  const entities = fc.oneof(
    list,
    list.map((all) => Object.fromEntries(all.map((one) => [one.id, one]))),
  );
  const partial = fc.record(fields, { ...plain, requiredKeys: [] });
  const update = fc.record({ id, changes: partial }, plain);
  const where = partial.map(({ rank, text }) => ({
    where: rank === undefined ? { text } : { rank },
  }));
  const action = (write, payload, weight = 4) => ({
    weight,
    arbitrary: payload.map((payload) => ({ type: `items/${write}`, payload })),
  });
  return fc.array(
    fc.oneof(
      ...['addOne', 'setOne', 'upsertOne'].map((write) => action(write, entity)),
      ...['addMany', 'setMany', 'upsertMany'].map((write) => action(write, entities)),
      action('setAll', entities, 1),
      action('updateOne', update),
      action('updateMany', fc.array(update, { maxLength: 8 })),
      action('removeOne', id),
      action(
        'removeMany',
        fc.oneof(fc.array(id, { maxLength: 3 }), where, fc.constant({ where: {} })),
      ),
      action('removeAll', fc.constant(undefined), 1),
    ),
    { maxLength: 30, size: 'max' },
  );
}

const byId = (a, b) => (a.id < b.id ? -1 : a.id > b.id ? 1 : 0);
const byRank = (a, b) => b.rank - a.rank;
const total = (a, b) => byRank(a, b) || byId(a, b);

describe.each([
  ['number', fc.integer({ min: -2, max: 9 })],
  ['string', fc.constantFrom(...'abcdefgh')],
])('with %s ids', (_, id) => {
  // Redux Toolkit leaves ties in order of arrival, so it is told to break them by id as we do.
  test.each([
    ['a total order', total, total],
    ['an order with ties', byRank, total],
    ['an order that never returns 0', (a, b) => (a.rank < b.rank ? 1 : -1), total],
    ['no order', false, byId],
  ])('and %s, a store holds what createEntityAdapter’s does', (_, sortComparer, reference) => {
    const ours = createSortedEntityAdapter({ sortComparer });
    const theirs = createEntityAdapter({ sortComparer: reference });
    const [mine, expected] = [ours, theirs].map((one) => one.getSelectors((root) => root.items));

    fc.assert(
      fc.property(actions(id), fc.array(id), (script, wanted) => {
        const store = checkedStore({ items: sliceOf(ours).reducer });
        const model = checkedStore({ items: sliceOf(theirs).reducer });
        let plain = ours.getInitialState({ loading: false });

        for (const action of script) {
          const [before, modelBefore] = [store.getState(), model.getState()];
          const idsBefore = mine.selectIds(before);
          store.dispatch(action);
          model.dispatch(structuredClone(action));
          plain = ours[action.type.slice('items/'.length)](plain, action.payload);
          const [state, modelState] = [store.getState(), model.getState()];

          const entities = Object.values(modelState.items.entities).sort(reference);
          expect(mine.selectAll(state)).toStrictEqual(entities);
          expect(mine.selectAll(state)).toStrictEqual(expected.selectAll(modelState));
          expect(mine.selectIds(state)).toStrictEqual(expected.selectIds(modelState));
          expect(mine.selectEntities(state)).toStrictEqual(expected.selectEntities(modelState));
          expect(mine.selectTotal(state)).toBe(expected.selectTotal(modelState));
          expect(mine.selectByIds(state, wanted)).toEqual(expected.selectByIds(modelState, wanted));
          expect(mine.selectById(state, wanted[0])).toEqual(
            expected.selectById(modelState, wanted[0]),
          );
          expect([...plain.sorted]).toStrictEqual(entities);
          expect(mine.selectAll(state).every((one) => one === state.items.byId.get(one.id))).toBe(
            true,
          );
          if (modelState === modelBefore) expect(state).toBe(before);
          if (String(idsBefore) === String(mine.selectIds(state))) {
            expect(mine.selectIds(state)).toBe(idsBefore);
          }
        }
        validate(store.getState().items.byId);
        validate(store.getState().items.sorted);
      }),
      { numRuns: 40 },
    );
  });
});

test('with no sortComparer, a store holds the entities that the unsorted adapter’s does', () => {
  const ours = createSortedEntityAdapter();
  const theirs = createEntityAdapter();
  fc.assert(
    fc.property(actions(fc.nat(9)), (script) => {
      const store = checkedStore(sliceOf(ours).reducer);
      const model = configureStore({ reducer: sliceOf(theirs).reducer, middleware: () => [] });
      for (const action of script) {
        store.dispatch(action);
        model.dispatch(action);
        expect([...store.getState().sorted]).toStrictEqual(
          Object.values(model.getState().entities),
        );
      }
    }),
  );
});
