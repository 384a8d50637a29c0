/** The options of `UndoHistory.of` and `UndoHistory.from`. */
export interface HistoryOptions {
  /** How many steps can be undone. `Infinity` unless given. A negative or fractional one is a `RangeError`. */
  readonly limit?: number;
}

/** A history as redux-undo keeps it. */
export interface HistoryStacks<S> {
  /** The states before the present, oldest first. */
  readonly past: readonly S[];
  /** The current state. */
  readonly present: S;
  /** The states after the present, nearest first. */
  readonly future: readonly S[];
}

/** The options of `push`. */
export interface PushOptions {
  /** What `labelAt` gives for the new state. */
  readonly label?: string;
  /**
   * Pushes in a row whose groups are the same by `Object.is`, and not `undefined`, are one step. A
   * move, a push outside the group, or a `clear` that drops states ends the group.
   */
  readonly group?: unknown;
}

/**
 * A line of states, oldest first, one of which is the present. It never changes: each call gives a
 * new history, or the same one if there was nothing to do. States are held by reference. To a
 * test library, two histories are equal when their states, labels, index and limit are.
 *
 * After an `absorb`, the first move, `at` or `replace` to reach each step also pays for a `merge`
 * of that step: O(d log n) for its own d changes, however much was absorbed.
 *
 * @example
 * const history = UndoHistory.of('a').push('b').push('c');
 * history.undo().present; // 'b'
 * history.present; // 'c'
 */
export interface UndoHistory<S> {
  /** The current state. O(1). */
  readonly present: S;
  /** Where the present is among the states, which is also how many steps can be undone. O(1). */
  readonly index: number;
  /** How many states there are, counting past, present and future. O(1). */
  readonly length: number;
  /** Whether there is a state before the present. O(1). */
  readonly canUndo: boolean;
  /** Whether there is a state after the present. O(1). */
  readonly canRedo: boolean;
  /** The most steps that can be undone. Older states are let go. O(1). */
  readonly limit: number;

  /**
   * Makes `state` the present, as a new step, and drops the redo steps. Pushing the present state
   * changes nothing. Pushes in a row with the same `group` make one step with the first one's label,
   * or none if they come back to where they began, though what the first one dropped stays dropped.
   * O(log length).
   *
   * @example
   * const typed = UndoHistory.of('').push('h', { group: 'word' }).push('hi', { group: 'word' });
   * typed.undo().present; // ''
   */
  push(state: S, options?: PushOptions): UndoHistory<S>;

  /**
   * Changes the present state alone: no step is added, and the label, the redo steps and an open
   * group stay. It amends the steps on both sides, so any move takes it back. O(log length).
   *
   * @example
   * UndoHistory.of('a').push('b').replace('B').undo().redo().present; // 'B'
   */
  replace(state: S): UndoHistory<S>;

  /**
   * Makes `state` the present, as a change from outside that undo and redo leave in place. No step
   * is added, and the redo steps and an open group stay. Where a step and the outside changed the
   * same value, the outside's stays, unless it equals what the step wrote. O(log length).
   *
   * @example
   * const edited = UndoHistory.of({ mine: 0, theirs: 0 }).push({ mine: 1, theirs: 0 });
   * edited.absorb({ mine: 1, theirs: 1 }).undo().present; // { mine: 0, theirs: 1 }
   */
  absorb(state: S): UndoHistory<S>;

  /**
   * Goes back `steps` steps, or as far as there are any. O(log length).
   *
   * @example
   * UndoHistory.of('a').push('b').push('c').undo(2).present; // 'a'
   */
  undo(steps?: number): UndoHistory<S>;

  /**
   * Goes forward `steps` steps, or as far as there are any. O(log length).
   *
   * @example
   * UndoHistory.of('a').push('b').undo().redo().present; // 'b'
   */
  redo(steps?: number): UndoHistory<S>;

  /**
   * Makes the state at `index` the present. An index past either end stops there, so a negative
   * one goes to the oldest state. O(log length).
   *
   * @example
   * UndoHistory.of('a').push('b').push('c').goTo(1).present; // 'b'
   */
  goTo(index: number): UndoHistory<S>;

  /**
   * The state that a move to `index` would give, and the same object on every call. The index is
   * read as `Array.prototype.at` reads it. O(log length).
   *
   * @example
   * UndoHistory.of('a').push('b').undo().at(-1); // 'b'
   */
  at(index: number): S | undefined;

  /**
   * The label of the push that made the state at `index`, if it had one. O(log length).
   *
   * @example
   * UndoHistory.of('a').push('b', { label: 'Rename' }).labelAt(1); // 'Rename'
   */
  labelAt(index: number): string | undefined;

  /**
   * Keeps the present alone, with its label and the limit. O(log length).
   *
   * @example
   * UndoHistory.of('a').push('b').clear().canUndo; // false
   */
  clear(): UndoHistory<S>;
}

/** The functions on `UndoHistory` itself. */
export interface UndoHistoryFactory {
  /**
   * A history whose only state is `initial`. O(1).
   *
   * @example
   * UndoHistory.of('a', { limit: 1 }).push('b').push('c').at(0); // 'b'
   */
  of<S>(initial: S, options?: HistoryOptions): UndoHistory<S>;

  /**
   * A history of the states in redux-undo's shape, whose other fields are ignored. With more steps
   * than `limit`, the oldest go first, and then the furthest redo steps. O(length).
   *
   * @example
   * UndoHistory.from({ past: ['a'], present: 'b', future: ['c'] }).redo().present; // 'c'
   */
  from<S>(stacks: HistoryStacks<S>, options?: HistoryOptions): UndoHistory<S>;

  /**
   * Whether `value` is a history, from this or another copy of the library. O(1).
   *
   * @example
   * UndoHistory.is(UndoHistory.of(0)); // true
   */
  is(value: unknown): value is UndoHistory<unknown>;

  /**
   * Makes `instanceof` agree with `is`. O(1).
   *
   * @example
   * UndoHistory.of(0) instanceof UndoHistory; // true
   */
  [Symbol.hasInstance](value: unknown): value is UndoHistory<unknown>;
}
