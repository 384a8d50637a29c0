import type { Action } from '@reduxjs/toolkit';
import { isLedgerAction } from '../ledger/slice.js';
import { codec } from './format.js';

/** An action, and the name of the state that it leads to. */
interface Line {
  readonly revision: string;
  readonly action: Action;
}

/**
 * The latest actions, which a snapshot may not hold yet. They go to localStorage because it is
 * synchronous: once a dispatch returns, no reload can come soon enough to lose it.
 */
export interface Journal {
  /** The revision that the first line applies to. */
  readonly base: string;
  readonly lines: readonly Line[];
}

export const JOURNAL_KEY = 'sortwood-playground';

export function headOf({ base, lines }: Journal): string {
  return lines.at(-1)?.revision ?? base;
}

/** What is left to apply to a snapshot of that revision. */
export function since(journal: Journal, revision: string): Journal {
  const { base, lines } = journal;
  const done = lines.findIndex((line) => line.revision === revision) + 1;
  if (done === 0 && base !== revision && lines.length > 0) {
    throw new Error('Its latest edits belong to another version of it.');
  }
  return { base: revision, lines: lines.slice(done) };
}

function isLine(value: unknown): value is Line {
  const { revision, action } = Object(value) as Record<string, unknown>;
  return typeof revision === 'string' && isLedgerAction(action);
}

export function parseJournal(text: string | null): Journal {
  if (text === null) return { base: '', lines: [] };
  const { base, lines } = Object(codec.parse(text)) as Record<string, unknown>;
  if (typeof base !== 'string' || !Array.isArray(lines) || !lines.every(isLine)) {
    throw new Error('Its latest edits are not ones that this page knows.');
  }
  return { base, lines };
}
