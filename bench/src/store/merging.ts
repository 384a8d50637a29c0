import { applyPatches, enablePatches, freeze, produce, produceWithPatches } from 'immer';
import { SortedMap } from 'sortwood';
import { UndoHistory } from 'sortwood/history';
import { merge } from 'sortwood/merge';
import { expectSame, timed, type Job, type Jobs } from '../race/job.js';
import { deck, dice, times } from '../race/random.js';
import { expectTodo, idAt, todoAt, todos, type Todo } from './todos.js';

const CHANGES = 10;
const OUTSIDE_CHANGES = 100;

/** A state that met a step of ours and changes from outside, each to entities of its own. */
interface Scene<S> {
  /** Adds the step to the state that has the outside changes. */
  merge(): S;
  /** Gives what takes the step back from the state that has both. */
  prepareUndo(): () => S;
}

interface Side<S> {
  /** How many scenes to draw from, so that the processor's caches do not hold them all. */
  readonly scenes: number;
  scene(step: number[], outside: number[]): Scene<S>;
  get(state: S, id: string): Todo | undefined;
  size(state: S): number;
}

function sortwood(all: Todo[]): Side<{ todos: SortedMap<string, Todo> }> {
  const base = { todos: SortedMap.from(all.map((todo) => [todo.id, todo])) };
  const edit = (state: typeof base, indexes: number[]): typeof base => ({
    todos: indexes.reduce((map, i) => map.set(idAt(i), todoAt(i, 1)), state.todos),
  });
  return {
    scenes: 200,
    scene(step, outside) {
      const [stepped, changed] = [edit(base, step), edit(base, outside)];
      const both = edit(stepped, outside);
      return {
        merge: () => merge(base, changed, stepped),
        prepareUndo() {
          // A new history each time, since one remembers the states that it has worked out.
          const history = UndoHistory.of(base).push(stepped).absorb(both);
          return () => history.undo().present;
        },
      };
    },
    get: (state, id) => state.todos.get(id),
    size: (state) => state.todos.size,
  };
}

/** Immer has a plain object of entities by id. Recording its patches is not timed. */
function immer(all: Todo[]): Side<{ todos: Record<string, Todo> }> {
  enablePatches();
  const base = freeze({ todos: Object.fromEntries(all.map((todo) => [todo.id, todo])) }, true);
  const edit = (indexes: number[]) => (draft: typeof base) => {
    for (const i of indexes) draft.todos[idAt(i)] = todoAt(i, 1);
  };
  return {
    scenes: 1,
    scene(step, outside) {
      const changed = produce(base, edit(outside));
      const [both, patches, inverse] = produceWithPatches(changed, edit(step));
      return {
        merge: () => applyPatches(changed, patches),
        prepareUndo: () => () => applyPatches(both, inverse),
      };
    },
    get: (state, id) => state.todos[id],
    size: (state) => Object.keys(state.todos).length,
  };
}

export function mergingJobs(isOurs: boolean, size: number): Jobs {
  const side: Side<unknown> = (isOurs ? sortwood : immer)(todos(size));
  const [deal, below] = [deck(size), dice()];
  const scenes = times(side.scenes, () => {
    const outside = deal(CHANGES + OUTSIDE_CHANGES);
    const step = outside.splice(0, CHANGES);
    return { step, outside, scene: side.scene(step, outside) };
  });

  const job = (prepare: (scene: Scene<unknown>) => () => unknown, stepRevision: number): Job =>
    timed(() => {
      const { step, outside, scene } = scenes[below(scenes.length)];
      return {
        operations: 1,
        run: prepare(scene),
        check(state) {
          expectSame(side.size(state), size, 'number of entities');
          for (const i of step) expectTodo(side.get(state, idAt(i)), todoAt(i, stepRevision));
          for (const i of outside) expectTodo(side.get(state, idAt(i)), todoAt(i, 1));
        },
      };
    });

  return { merge: job((scene) => scene.merge, 1), undo: job((scene) => scene.prepareUndo(), 0) };
}
