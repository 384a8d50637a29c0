import { badArgument, checkFunction, checkOptions } from '#core/support/arguments.js';
import { actionsFor, type HistoryAction, type HistoryActions } from './actions.js';
import { UndoHistory } from './factory.js';
import { checkCount } from './numbers.js';

interface Action {
  /** What happened. It is the label of the step, unless `label` is given. */
  readonly type: string;
}

/** The options of `undoable`. */
export interface UndoableOptions<A, Name extends string = string, S = unknown> {
  /** The start of the action types: `${name}/undo` and so on. */
  readonly name: Name;
  /** How many steps can be undone. A preloaded history keeps its own limit. */
  readonly limit?: number;
  /** True for a change from outside, which undo and redo leave in place. Asked before `filter`. */
  readonly external?: (action: A) => boolean;
  /** False for an action that should amend the present without adding a step. */
  readonly filter?: (action: A, nextState: S, history: UndoHistory<S>) => boolean;
  /** Actions in a row with the same group, other than `undefined`, make one step. */
  readonly groupBy?: (action: A, nextState: S, history: UndoHistory<S>) => unknown;
  /** The label of the step that leads to `nextState`. The action's type unless given. */
  readonly label?: (action: A, nextState: S, history: UndoHistory<S>) => string | undefined;
}

/** What `undoable` gives. */
export interface Undoable<S, A, Name extends string = string> {
  /** Takes a history, a bare state to start one from, or `undefined` for the initial state. */
  readonly reducer: (
    state: UndoHistory<S> | S | undefined,
    action: A | HistoryAction<Name>,
  ) => UndoHistory<S>;
  /** The creators of the actions that move or clear this history. */
  readonly actions: HistoryActions<Name>;
}

/** Asks a reducer for its initial state, as Redux does: by an action that it cannot know. */
const INIT = { type: '@@sortwood/INIT' };

/** Redux sends `@@redux/INIT` and its kin, and Redux DevTools sends `@@INIT` in their place. */
function isStartUp({ type }: Action): boolean {
  return /^@@(INIT$|redux\/)/.test(type);
}

/**
 * Wraps a reducer so that its state is an `UndoHistory`. Each action that changes the state adds a
 * step, labelled with the action's type. Redux's start-up actions add none. O(log length) an
 * action, on top of `inner`.
 *
 * @example
 * const counter = (count = 0, action: { type: string }) => (action.type === 'up' ? count + 1 : count);
 * const { reducer, actions } = undoable(counter, { name: 'counter' });
 * const history = reducer(undefined, { type: 'up' });
 * history.present; // 1
 * reducer(history, actions.undo()).present; // 0
 */
export function undoable<S, A extends Action, Name extends string>(
  inner: (state: S, action: A) => S,
  options: UndoableOptions<A, Name, NoInfer<S>>,
): Undoable<S, A, Name> {
  checkFunction(inner, 'undoable', 'the reducer');
  checkOptions(options, ['name', 'limit', 'external', 'filter', 'groupBy', 'label'], 'undoable');
  const {
    name,
    limit = Infinity,
    external = () => false,
    filter = () => true,
    groupBy = () => undefined,
    label = (action) => action.type,
  } = options;
  if (typeof name !== 'string' || name === '') {
    throw badArgument('undoable', 'name to be a string that is not empty', name);
  }
  checkCount(limit, 'undoable', 'limit');
  for (const [option, callback] of Object.entries({ external, filter, groupBy, label })) {
    checkFunction(callback, 'undoable', option);
  }
  const actions = actionsFor(name);

  function historyOf(state: UndoHistory<S> | S | undefined): UndoHistory<S> {
    if (UndoHistory.is(state)) return state as UndoHistory<S>;
    return UndoHistory.of(state === undefined ? inner(state as S, INIT as A) : state, { limit });
  }

  function record(history: UndoHistory<S>, action: A): UndoHistory<S> {
    const state = inner(history.present, action);
    if (Object.is(state, history.present)) return history;
    if (isStartUp(action)) return history.replace(state);
    if (external(action)) return history.absorb(state);
    if (!filter(action, state, history)) return history.replace(state);
    return history.push(state, {
      label: label(action, state, history),
      group: groupBy(action, state, history),
    });
  }

  const reducer: Undoable<S, A, Name>['reducer'] = (state, action) => {
    const history = historyOf(state);
    if (actions.undo.match(action)) return history.undo(action.payload);
    if (actions.redo.match(action)) return history.redo(action.payload);
    if (actions.goTo.match(action)) return history.goTo(action.payload);
    if (actions.clear.match(action)) return history.clear();
    return record(history, action as A);
  };

  return { reducer, actions };
}
