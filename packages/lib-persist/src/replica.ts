import type { News } from './log.js';
import type { Merges } from './merges.js';
import { isSame, type Fields } from './shapes.js';
import { Twins } from './twins.js';

const NOTHING = [undefined, undefined] as const;

/**
 * Stands between one tab's store and the log, either of which may have changes that the other lacks.
 * It knows nothing of storage, and a method that throws leaves it as it was.
 */
export class Replica {
  /** What was last passed to `save`, with all that the store has heard since. */
  latest: unknown;
  /** Whether `#merged` has changes of other tabs that the store has not heard. */
  hasUnheard = false;

  /** The last state of the store that `#merged` takes in. */
  #own: unknown;
  #twin: unknown;
  /** All that this tab knows of, which is what the log should hold. */
  #merged: unknown;
  #twins = new Twins();
  /** The fields that a state is taken to have where it lacks them. */
  #defaults: Fields | undefined;
  readonly #merges: Merges;

  constructor(state: unknown, merges: Merges) {
    this.latest = this.#own = this.#twin = this.#merged = state;
    this.#merges = merges;
  }

  /** Whether the store has saved anything that `logged` lacks. */
  isAheadOf(logged: unknown): boolean {
    return !isSame(this.#own, this.latest) || !isSame(this.#fill(logged), this.#merged);
  }

  /** Takes in the store's latest state, and gives what the log should hold. */
  settle(): unknown {
    if (isSame(this.#own, this.latest)) return this.#merged;
    const twin = this.#twins.of(this.latest, [this.#own, this.#twin]);
    this.#merged = this.hasUnheard ? this.#merges.addMine(this.#twin, twin, this.#merged) : twin;
    this.#own = this.latest;
    this.#twin = twin;
    return this.#merged;
  }

  /** Takes in the state that the log has come to. */
  receive(state: unknown, { since, unsure, isFresh, isFromOthers }: News): void {
    const { addTheirs, addQuietly } = this.#merges;
    const [base, theirs] = [this.#fill(since), this.#fill(state)];
    const onto = (from: unknown, mine: unknown, other: unknown): unknown =>
      isSame(from, mine) ? other : addTheirs(from, mine, other);
    // If the log did take the failed write, what has been saved since may take it back.
    const tried = unsure ? this.#fill(unsure.state) : base;
    let merged = onto(tried, this.#merged, onto(base, tried, theirs));
    const hasUnheard = this.hasUnheard || isFromOthers;
    if (isFresh) {
      const twins = new Twins();
      const move = (from: unknown): unknown =>
        twins.of(from, NOTHING, addQuietly(theirs, theirs, from));
      const twin = move(this.#own);
      if (merged !== theirs) merged = hasUnheard ? move(merged) : twin;
      this.#twins = twins;
      this.#twin = twin;
    }
    this.#merged = merged;
    this.hasUnheard = hasUnheard;
  }

  /**
   * Gives a function that adds to a state all that is unheard at its first call. It adds the same
   * changes at any later call, since React may call it twice and two subscribers share it.
   */
  update(): (current: unknown) => unknown {
    const { addTheirs, addQuietly } = this.#merges;
    let heard: readonly [base: unknown, theirs: unknown] | undefined;
    return (current) => {
      if (heard) return addTheirs(heard[0], current, heard[1]);
      const theirs = this.settle();
      const base = this.hasUnheard ? this.#twin : theirs;
      const result = addTheirs(base, current, theirs);
      if (this.hasUnheard) {
        const own = isSame(this.#own, current) ? result : addQuietly(base, this.#own, theirs);
        this.#twin = this.#twins.of(own, [this.#own, base], theirs);
        this.latest = this.#own = own;
        this.hasUnheard = false;
      }
      heard = [base, theirs];
      return result;
    };
  }

  addDefaults(fields: Fields): void {
    this.#defaults = { ...this.#defaults, ...fields };
    this.latest = this.#fill(this.latest);
    this.#own = this.#fill(this.#own);
    this.#twin = this.#fill(this.#twin);
    this.#merged = this.#fill(this.#merged);
  }

  #fill(state: unknown): unknown {
    return this.#defaults ? { ...this.#defaults, ...(state as Fields) } : state;
  }
}
