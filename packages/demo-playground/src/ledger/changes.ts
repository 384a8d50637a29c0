import { weakMapMemoize } from '@reduxjs/toolkit';
import type { Change } from 'sortwood';
import { formatCount } from '../ui/format.js';
import { sameEntry, type Entry } from './entry.js';
import type { Ledger } from './slice.js';

export type EntryChange = Change<number, Entry>;

export const VERBS = { add: 'Added', update: 'Edited', delete: 'Deleted' } as const;

// #region diff
/** `diff` skips what the versions share, so one edit among 100,000 entries is found at once. */
export const changesBetween = weakMapMemoize((before: Ledger, after: Ledger): EntryChange[] =>
  before.byId.diff(after.byId, { sameValue: sameEntry }),
);
// #endregion

/** The entry as the change leaves it, or as it was if the change deletes it. */
export function subjectOf(change: EntryChange): Entry {
  return change.type === 'delete' ? change.previous : change.value;
}

export function describeStep(before: Ledger, after: Ledger): string {
  const changes = changesBetween(before, after);
  if (changes.length === 0) return 'Changed nothing';
  const [first] = changes;
  const verb = changes.every(({ type }) => type === first.type) ? VERBS[first.type] : 'Changed';
  const what =
    changes.length > 1 ? `${formatCount(changes.length)} entries` : subjectOf(first).title;
  return `${verb} ${what}`;
}
