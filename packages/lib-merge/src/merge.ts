import { badArgument, checkOptions } from '#core/support/arguments.js';
import { HINTS, type MergeHints } from '#core/support/protocol.js';
import { showBriefly } from '#core/support/show.js';
import { undrafted, withoutDrafts } from './drafts.js';
import { isEntityState, sortedFor } from './entities.js';
import {
  editsBetween,
  entryAt,
  isMap,
  ties,
  withEdits,
  type AnyEntry,
  type AnyMap,
  type Collection,
  type Edit,
} from './entries.js';
import { fieldOf, namesOf, withFields, type FieldEdit, type Fields } from './fields.js';
import { ABSENT, commonKind, Depth, type History } from './kinds.js';
import { same } from './same.js';

/** A value that both sides changed, differently. A side that lacks it has `undefined`. */
export interface Conflict {
  /** The fields, keys and set items that lead to the value. Into a history, the step is `'present'`. */
  readonly path: unknown[];
  /** What both sides started from. */
  readonly base: unknown;
  /** What `mine` has. */
  readonly mine: unknown;
  /** What `theirs` has. */
  readonly theirs: unknown;
}

/** The options of `merge`. */
export interface MergeOptions {
  /** The side that wins, `'mine'` unless given, or a function that gives the value: `undefined` removes it. */
  readonly onConflict?: 'mine' | 'theirs' | ((conflict: Conflict) => unknown);
}

/**
 * Gives `mine` with the changes from `base` to `theirs`. O(d log n) for those d changes, plus the
 * width of each plain object and array that they touch.
 *
 * It goes into sorted maps, sorted sets, plain objects, an adapter's state and a history's present.
 * Anything else is one value, compared by contents. The result has `mine`'s comparators, and is
 * `mine` if there is nothing to change. An Immer draft counts as its `current` snapshot, so the
 * result outlasts the reducer. A cycle, or nesting deeper than 500, is a `RangeError`.
 *
 * @example
 * const base = SortedMap.of(['ash', 1], ['oak', 1]);
 * merge(base, base.set('ash', 2), base.delete('oak')); // SortedMap(1) { "ash" => 2 }
 */
export function merge<S>(base: S | undefined, mine: S, theirs: S, options: MergeOptions = {}): S {
  checkOptions(options, ['onConflict'], 'merge');
  const { onConflict = 'mine' } = options;
  if (onConflict !== 'mine' && onConflict !== 'theirs' && typeof onConflict !== 'function') {
    throw badArgument('merge', 'onConflict to be "mine", "theirs" or a function', onConflict);
  }
  const merger = new Merger(onConflict, (options as { [HINTS]?: MergeHints })[HINTS]);
  return shown(merger.values(base, mine, theirs, new Depth('merge'))) as S;
}

function shown(value: unknown): unknown {
  return value === ABSENT ? undefined : value;
}

function valueIn(entry: AnyEntry | undefined): unknown {
  return entry ? entry[1] : ABSENT;
}

/** One call of `merge`. Each method gives the merged value, or `ABSENT`. */
class Merger {
  readonly #onConflict: Required<MergeOptions>['onConflict'];
  readonly #hints: MergeHints;
  readonly #path: unknown[] = [];

  constructor(onConflict: Required<MergeOptions>['onConflict'], hints: MergeHints = {}) {
    this.#onConflict = onConflict;
    this.#hints = hints;
  }

  values(base: unknown, mine: unknown, theirs: unknown, depth: Depth): unknown {
    base = undrafted(base);
    mine = undrafted(mine);
    theirs = undrafted(theirs);
    if (Object.is(base, theirs) || Object.is(mine, theirs)) return mine;
    if (this.#hints.isSwapped && Object.is(base, mine)) return theirs;
    const kind = commonKind(mine, theirs);
    const start = shown(base);
    if (kind && (start === undefined || commonKind(start, mine))) {
      const method = this[kind] as (...args: unknown[]) => unknown;
      return method.call(this, start, mine, theirs, depth.deeper());
    }
    if (same(base, theirs, depth, this.#hints)) return mine;
    if (same(base, mine, depth, this.#hints)) return withoutDrafts(theirs);
    return withoutDrafts(
      same(mine, theirs, depth, this.#hints) ? mine : this.#conflict(base, mine, theirs),
    );
  }

  object(base: Fields = {}, mine: Fields, theirs: Fields, depth: Depth): Fields {
    const entities = isEntityState(mine) && isEntityState(theirs) ? mine : undefined;
    const onlyMine = namesOf(mine).filter((name) => !Object.hasOwn(theirs, name));
    const edits: FieldEdit[] = [];
    let isAllTheirs = mine === base && !entities;
    for (const name of namesOf(theirs).concat(onlyMine)) {
      if (entities && name === 'sorted') continue;
      const my = fieldOf(mine, name);
      const their = fieldOf(theirs, name);
      const value = this.#part(name, fieldOf(base, name), my, their, depth);
      isAllTheirs &&= Object.is(value, their);
      if (Object.is(value, my)) continue;
      edits.push([name, value]);
      if (entities && name === 'byId' && isMap(value)) {
        edits.push(['sorted', sortedFor(entities, value)]);
      }
    }
    return isAllTheirs && edits.length > 0 ? theirs : withFields(mine, edits, theirs);
  }

  collection(
    base: Collection | undefined,
    mine: Collection,
    theirs: Collection,
    depth: Depth,
  ): Collection {
    if (this.#hints.isSwapped && theirs.compare !== (base ?? mine).compare) {
      mine = (theirs.clear() as AnyMap).union(mine as AnyMap);
    }
    const edits = editsBetween(base ?? theirs.clear(), theirs, mine.compare);
    return withEdits(
      mine,
      edits.map((edit) => this.#rebased(edit, mine, depth)),
    );
  }

  history(base: History | undefined, mine: History, theirs: History, depth: Depth): History {
    const start = base ? base.present : ABSENT;
    const present = shown(this.#part('present', start, mine.present, theirs.present, depth));
    return (this.#hints.isSwapped ? theirs : mine).absorb(present);
  }

  /** An edit of theirs, as one to make to `mine`. */
  #rebased({ key, before, after }: Edit, mine: Collection, depth: Depth): Edit {
    const my = entryAt(mine, key);
    const myKey = my ? my[0] : (after ?? before!)[0];
    const value = this.#part(myKey, valueIn(before), valueIn(my), valueIn(after), depth);
    if (value === ABSENT) return { key, before: my };
    if (isMap(mine)) {
      const isRespelled =
        before &&
        after &&
        !same(before[0], after[0], depth, this.#hints) &&
        same(before[0], myKey, depth, this.#hints);
      return { key, before: my, after: [isRespelled ? after[0] : myKey, value] };
    }
    if (ties(key, value, mine.compare)) return { key, before: my, after: [value, value] };
    throw new TypeError(
      `merge: the set item ${showBriefly(myKey)} became ${showBriefly(value)}, which does not ` +
        'tie with it. onConflict must keep what the set is ordered by.',
    );
  }

  #part(step: unknown, base: unknown, mine: unknown, theirs: unknown, depth: Depth): unknown {
    this.#path.push(step);
    const value = this.values(base, mine, theirs, depth);
    this.#path.pop();
    return value;
  }

  #conflict(base: unknown, mine: unknown, theirs: unknown): unknown {
    const onConflict = this.#onConflict;
    if (typeof onConflict === 'string') return onConflict === 'mine' ? mine : theirs;
    const path = [...this.#path];
    const value = onConflict({ path, base: shown(base), mine: shown(mine), theirs: shown(theirs) });
    return value === undefined ? ABSENT : value;
  }
}
