// Release 0.1.0 of the playground had a saver of its own: a snapshot in IndexedDB, and in
// localStorage a journal of the latest actions, each with the name of the revision that it led to.
import type { UnknownAction } from '@reduxjs/toolkit';
import { createStore, del, get, type UseStore } from 'idb-keyval';
import { UndoHistory } from 'sortwood/history';
import { describeStep } from '../ledger/changes.js';
import { isEdit, isMove, ledgerReducer, type LedgerHistory } from '../ledger/slice.js';
import { asHistory, checkLedgers, codec } from './format.js';

const NAME = 'sortwood-playground';

/** What it stored, unchecked. */
export interface Released {
  readonly snapshot: unknown;
  readonly journal: string | null;
}

interface Line {
  readonly revision: string;
  readonly action: UnknownAction;
}

const snapshots = (): UseStore => createStore(NAME, 'snapshots');

export async function readReleased(): Promise<Released | undefined> {
  // Reading would make the database.
  const exists = (await indexedDB.databases()).some(({ name }) => name === NAME);
  const snapshot: unknown = exists ? await get('ledger', snapshots()) : undefined;
  const journal = localStorage.getItem(NAME);
  return snapshot === undefined && journal === null ? undefined : { snapshot, journal };
}

/** Leaves it if a tab that still runs the release has made an edit since it was read. */
export async function removeReleased({ journal }: Released): Promise<void> {
  if (localStorage.getItem(NAME) !== journal) return;
  await del('ledger', snapshots());
  localStorage.removeItem(NAME);
}

/** The history in the snapshot, brought up to date by the journal. Throws if either is unsound. */
export function restoreReleased({ snapshot, journal }: Released): LedgerHistory {
  const [revision, saved] = parseSnapshot(snapshot);
  const history = actionsSince(revision, journal).reduce(ledgerReducer, saved);
  checkLedgers([history.present]);
  return history;
}

function parseSnapshot(snapshot: unknown): [revision: string, history: LedgerHistory] {
  if (snapshot === undefined) return ['sample', ledgerReducer(undefined, { type: '@@INIT' })];
  const { revision, text } = Object(snapshot) as Record<string, unknown>;
  if (typeof revision !== 'string' || typeof text !== 'string') {
    throw new Error('It is not in a form that this page knows.');
  }
  const saved = asHistory(codec.parse(text));
  const states = Array.from({ length: saved.length }, (_, index) => saved.at(index)!);
  checkLedgers(states);
  // Its steps were labelled by action type, and the timeline now shows labels.
  let history = UndoHistory.of(states[0], { limit: saved.limit });
  for (const state of states.slice(1)) {
    history = history.push(state, { label: describeStep(history.present, state) });
  }
  return [revision, history.goTo(saved.index)];
}

function isLine(value: unknown): value is Line {
  const { revision, action } = Object(value) as Record<string, unknown>;
  return typeof revision === 'string' && (isEdit(action) || isMove(action));
}

function actionsSince(revision: string, journal: string | null): UnknownAction[] {
  if (journal === null) return [];
  const { base, lines } = Object(codec.parse(journal)) as Record<string, unknown>;
  if (!Array.isArray(lines) || !lines.every(isLine)) {
    throw new Error('Its latest edits are not ones that this page knows.');
  }
  const folded = lines.findIndex((line) => line.revision === revision) + 1;
  if (folded === 0 && base !== revision && lines.length > 0) {
    throw new Error('Its latest edits belong to another version of it.');
  }
  return lines.slice(folded).map((line) => line.action);
}
