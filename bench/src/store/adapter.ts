import {
  createEntityAdapter,
  createSlice,
  type EntityAdapter,
  type UnknownAction,
  type Update,
} from '@reduxjs/toolkit';
import { createSortedEntityAdapter } from 'sortwood/redux';
import { timed, type Job, type Jobs } from '../race/job.js';
import { deck, times } from '../race/random.js';
import { byDue, expectTodos, idAt, todoAt, todos, type Todo } from './todos.js';

/** The two differ only in the shape of their state, which nothing here looks into. */
type Adapter = EntityAdapter<Todo, string>;

const FEW = 1000;

/** Each write is an action to a slice's reducer, so Immer's drafting and freezing count. */
export function adapterJobs(isOurs: boolean, size: number): Jobs {
  const create = isOurs ? createSortedEntityAdapter : createEntityAdapter;
  const adapter = (create as (options: object) => Adapter)({ sortComparer: byDue });
  const { setAll, addMany, setMany, upsertMany, updateMany, removeMany, updateOne } = adapter;
  const { reducer, actions } = createSlice({
    name: 'todos',
    initialState: adapter.getInitialState(),
    reducers: { setAll, addMany, setMany, upsertMany, updateMany, removeMany, updateOne },
  });
  const { selectAll } = adapter.getSelectors();
  const full = reducer(undefined, actions.setAll(todos(size)));
  const deal = deck(size);

  /** `plan` makes actions about `count` entities. `outcome` is what each of those leaves behind. */
  function writing(
    count: number,
    plan: (indexes: number[]) => UnknownAction[],
    outcome: (index: number) => Todo[],
  ): Job {
    return timed(() => {
      const indexes = deal(count);
      const planned = plan(indexes);
      return {
        operations: planned.length,
        run: () => planned.reduce((state, action) => reducer(state, action), full),
        check(state) {
          const touched = new Set(indexes);
          const expected = times(size, (i) => (touched.has(i) ? outcome(i) : [todoAt(i)]));
          expectTodos(selectAll(state), expected.flat());
        },
      };
    });
  }

  const revised = (index: number): Todo => todoAt(index, 1);
  const added = (index: number): Todo => todoAt(size + index);
  const moved = (index: number): Update<Todo, string> => ({
    id: idAt(index),
    changes: { due: revised(index).due },
  });
  const replaced = (index: number): Todo[] => [revised(index)];
  const joined = (index: number): Todo[] => [todoAt(index), added(index)];
  const gone = (): Todo[] => [];

  const bulk = (count: number): Jobs => ({
    [`addMany-${count}`]: writing(count, (all) => [actions.addMany(all.map(added))], joined),
    [`setMany-${count}`]: writing(count, (all) => [actions.setMany(all.map(revised))], replaced),
    [`upsertMany-${count}`]: writing(
      count,
      (all) => [actions.upsertMany(all.map(revised))],
      replaced,
    ),
    [`updateMany-${count}`]: writing(
      count,
      (all) => [actions.updateMany(all.map(moved))],
      replaced,
    ),
    [`removeMany-${count}`]: writing(count, (all) => [actions.removeMany(all.map(idAt))], gone),
  });

  return {
    setAll: writing(size, (all) => [actions.setAll(all.map(revised))], replaced),
    ...bulk(size),
    ...bulk(FEW),
    // One of Redux Toolkit's fills a turn. It takes many of ours to be worth a check of every entity.
    updateOne: writing(
      isOurs ? FEW : 1,
      (all) => all.map((i) => actions.updateOne(moved(i))),
      replaced,
    ),
  };
}
