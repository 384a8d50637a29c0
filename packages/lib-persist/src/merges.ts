import type { Codec } from 'sortwood/codec';
import { merge, type Conflict, type MergeOptions } from 'sortwood/merge';
import { HINTS } from '#core/support/protocol.js';

type Merge = (base: unknown, mine: unknown, theirs: unknown) => unknown;

const OPPOSITE = { mine: 'theirs', theirs: 'mine' } as const;

/** Two ways to one result, which has the undo steps of `mine` wherever `mine` has changed them. */
export interface Merges {
  /** Costs the changes of `theirs`. */
  readonly addTheirs: Merge;
  /** Costs the changes of `mine`. */
  readonly addMine: Merge;
  /** As `addTheirs`, but asks nobody: for conflicts that are settled already, or cannot arise. */
  readonly addQuietly: Merge;
}

export function mergesFor(codec: Codec, onConflict: MergeOptions['onConflict'] = 'mine'): Merges {
  // After another tab's fold every value is a new object, which must not pass for a change.
  function sameInstance(a: object, b: object): boolean {
    try {
      return codec.stringify(a) === codec.stringify(b);
    } catch {
      // Saving it reports that.
      return false;
    }
  }
  const straight = { onConflict, [HINTS]: { sameInstance } };
  const swapped = {
    onConflict:
      typeof onConflict === 'string'
        ? OPPOSITE[onConflict]
        : (found: Conflict) => onConflict({ ...found, mine: found.theirs, theirs: found.mine }),
    [HINTS]: { sameInstance, isSwapped: true },
  };
  return {
    addTheirs: (base, mine, theirs) => merge(base, mine, theirs, straight),
    addMine: (base, mine, theirs) => merge(base, theirs, mine, swapped),
    addQuietly: (base, mine, theirs) =>
      merge(base, mine, theirs, { ...straight, onConflict: 'mine' }),
  };
}
