import { createStore, get, set, update, type UseStore } from 'idb-keyval';
import { ledgerReducer, type LedgerHistory } from '../ledger/slice.js';
import { asHistory, checkStates, codec } from './format.js';
import { since, type Journal } from './journal.js';

/** The whole history as the codec's text, which is too big for localStorage. */
export interface Snapshot {
  readonly revision: string;
  readonly text: string;
}

/** The revision of the sample ledger, which needs no snapshot. */
export const SAMPLE = 'sample';

const KEY = 'ledger';

// Opened on first use, where a browser's refusal can be caught and shown.
let opened: UseStore | undefined;
const database = (): UseStore => (opened ??= createStore('sortwood-playground', 'snapshots'));

/** Whatever is stored, checked or not. */
export async function readStored(): Promise<unknown> {
  return get(KEY, database());
}

export async function readSnapshot(): Promise<Snapshot | undefined> {
  const stored = await readStored();
  if (stored === undefined) return undefined;
  const { revision, text } = Object(stored) as Record<string, unknown>;
  if (typeof revision !== 'string' || typeof text !== 'string') {
    throw new Error('It is not in a form that this page knows.');
  }
  return { revision, text };
}

export async function overwriteSnapshot(snapshot: Snapshot): Promise<void> {
  return set(KEY, snapshot, database());
}

/** Writes `next` only if `previous` is still there, in one transaction, and says whether it did. */
export async function swapSnapshot(
  previous: Snapshot | undefined,
  next: Snapshot,
): Promise<boolean> {
  let swapped = false;
  const swap = (stored: Snapshot | undefined): Snapshot | undefined => {
    swapped = stored?.revision === previous?.revision && stored?.text === previous?.text;
    return swapped ? next : stored;
  };
  await update<Snapshot | undefined>(KEY, swap, database());
  return swapped;
}

/** The history in a snapshot, brought up to date by the journal. Throws if either is unsound. */
export function restore(snapshot: Snapshot | undefined, journal: Journal): LedgerHistory {
  const { lines } = since(journal, snapshot?.revision ?? SAMPLE);
  const saved = snapshot
    ? codec.parse(snapshot.text)
    : ledgerReducer(undefined, { type: '@@INIT' });
  const history = lines.reduce(
    (state, { action }) => ledgerReducer(state, action),
    asHistory(saved),
  );
  if (snapshot || lines.length > 0) checkStates(history);
  return history;
}
