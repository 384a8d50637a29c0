import type { LedgerHistory } from '../ledger/slice.js';
import { JOURNAL_KEY, parseJournal, since, type Journal } from './journal.js';
import { readSnapshot, restore, SAMPLE } from './snapshot.js';
import { problem, type Status } from './status.js';

export interface Loaded {
  /** Missing if what is saved cannot be read. */
  readonly history?: LedgerHistory;
  readonly status: Status;
  /** The lines that the snapshot lacks. */
  readonly journal: Journal;
  /** The journal as it was stored. */
  readonly journalText: string | null;
}

/** Reads what is saved, and writes nothing. */
export async function load(): Promise<Loaded> {
  try {
    const snapshot = await readSnapshot();
    const journalText = localStorage.getItem(JOURNAL_KEY);
    const journal = since(parseJournal(journalText), snapshot?.revision ?? SAMPLE);
    const status: Status = snapshot
      ? { kind: 'saved', characters: snapshot.text.length }
      : { kind: 'untouched' };
    return { history: restore(snapshot, journal), status, journal, journalText };
  } catch (error) {
    const journal = { base: SAMPLE, lines: [] };
    return { status: problem('unreadable', error), journal, journalText: null };
  }
}
