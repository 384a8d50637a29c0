import { SortedMap, SortedSet } from 'sortwood';
import { createCodec } from 'sortwood/codec';
import { UndoHistory } from 'sortwood/history';
import { isEntry } from '../ledger/entry.js';
import { adapter, emptyLedger, type Ledger, type LedgerHistory } from '../ledger/slice.js';

// #region saving
export const codec = createCodec({ comparators: adapter.comparators });
// #endregion

function hasLedgerShape(value: unknown): value is Ledger {
  const { byId, sorted } = Object(value) as Record<string, unknown>;
  return (
    SortedMap.is(byId) &&
    SortedSet.is(sorted) &&
    byId.compare === emptyLedger.byId.compare &&
    sorted.compare === emptyLedger.sorted.compare &&
    byId.size === sorted.size
  );
}

/** Whether what is new since a sound ledger is sound too, with both indexes agreeing on it. */
function isSoundSince(sound: Ledger, { byId, sorted }: Ledger): boolean {
  const entries = sound.byId.diff(byId);
  const rows = sound.sorted.diff(sorted, { sameKey: Object.is });
  return (
    entries.every((change) => change.type === 'delete' || isEntry(change.value)) &&
    rows.every(({ type, key }) => (byId.get(key.id) === key) === (type === 'add'))
  );
}

export function asHistory(value: unknown): LedgerHistory {
  if (!UndoHistory.is(value)) throw new Error('It is not the history of a ledger.');
  return value as LedgerHistory;
}

/** The codec vouches for the collections; what they hold is the application's to check. */
export function checkLedgers(states: readonly unknown[]): void {
  let sound = emptyLedger;
  for (const state of states) {
    if (!hasLedgerShape(state) || !isSoundSince(sound, state)) {
      throw new Error('It holds a state that is not a ledger.');
    }
    sound = state;
  }
}
