import { checkCount, checkWhole } from './numbers.js';

// Type aliases, because Redux's `UnknownAction` accepts no interface.
type Bare<Type extends string> = { type: Type };
type Numbered<Type extends string> = { type: Type; payload: number };

/** Any of the actions that move or clear the history called `Name`. */
export type HistoryAction<Name extends string = string> =
  | Numbered<`${Name}/undo`>
  | Numbered<`${Name}/redo`>
  | Numbered<`${Name}/goTo`>
  | Bare<`${Name}/clear`>;

/** With `type` and `match`, as Redux Toolkit's `addCase` and listeners expect. */
interface Creator<Args extends unknown[], A extends Bare<string>> {
  (...args: Args): A;
  /** The type of the actions that it makes. */
  readonly type: A['type'];
  /**
   * Whether `action` is one of those that it makes. O(1).
   *
   * @example
   * const { actions } = undoable((count: number = 0) => count, { name: 'counter' });
   * actions.undo.match({ type: 'counter/undo' }); // true
   */
  match(action: unknown): action is A;
}

/**
 * The action creators of the history called `Name`. Each is O(1).
 *
 * @example
 * const { actions } = undoable((count: number = 0) => count, { name: 'counter' });
 * actions.undo(2); // { type: 'counter/undo', payload: 2 }
 */
export interface HistoryActions<Name extends string = string> {
  /** Goes back `steps` steps. An event counts as one, so this can be a click handler. */
  readonly undo: Creator<[steps?: number | object], Numbered<`${Name}/undo`>>;
  /** Goes forward `steps` steps. An event counts as one, so this can be a click handler. */
  readonly redo: Creator<[steps?: number | object], Numbered<`${Name}/redo`>>;
  /** Makes the state at `index` the present. */
  readonly goTo: Creator<[index: number], Numbered<`${Name}/goTo`>>;
  /** Keeps the present alone. */
  readonly clear: Creator<[], Bare<`${Name}/clear`>>;
}

export function actionsFor<Name extends string>(name: Name): HistoryActions<Name> {
  return {
    undo: creator(`${name}/undo`, stepping),
    redo: creator(`${name}/redo`, stepping),
    goTo: creator(`${name}/goTo`, (type, index: number) => {
      checkWhole(index, type, 'index');
      return { type, payload: index };
    }),
    clear: creator(`${name}/clear`, (type) => ({ type })),
  };
}

function stepping<Type extends string>(type: Type, steps: number | object = 1): Numbered<Type> {
  const payload = typeof steps === 'object' ? 1 : steps;
  checkCount(payload, type, 'steps');
  return { type, payload };
}

function creator<Type extends string, Args extends unknown[], A extends Bare<Type>>(
  type: Type,
  create: (type: Type, ...args: Args) => A,
): Creator<Args, A> {
  const match = (action: unknown): action is A => (action as A | undefined)?.type === type;
  return Object.assign((...args: Args) => create(type, ...args), { type, match });
}
