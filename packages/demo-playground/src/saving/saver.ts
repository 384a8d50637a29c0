import { nanoid, type Action } from '@reduxjs/toolkit';
import type { LedgerHistory } from '../ledger/slice.js';
import { foldInWorker } from './fold.js';
import { codec } from './format.js';
import { headOf, JOURNAL_KEY, since, type Journal } from './journal.js';
import type { Loaded } from './load.js';
import { overwriteSnapshot } from './snapshot.js';
import { isProblem, problem, type Status } from './status.js';

/** How long the ledger must rest before a snapshot is made. */
const REST_MS = 500;

/** Saves one tab's ledger: each action to the journal at once, and a snapshot after a rest. */
export class Saver {
  /** Every action since the last snapshot, whether or not it could be written. */
  #journal: Journal;
  /** The stored journal as this tab left it. Any other text is another tab's work. */
  #journalText: string | null;
  #status: Status;
  #report: (status: Status) => void;
  #timer?: ReturnType<typeof setTimeout>;
  /** Snapshots are written one at a time. */
  #queue = Promise.resolve();

  constructor(loaded: Loaded, report: (status: Status) => void) {
    this.#journal = loaded.journal;
    this.#journalText = loaded.journalText;
    this.#status = loaded.status;
    this.#report = report;
  }

  /** Finishes what the last visit left, and watches for other tabs. */
  start(): void {
    addEventListener('storage', () => {
      if (!isProblem(this.#status) && this.#isOvertaken()) this.#become({ kind: 'conflict' });
    });
    if (this.#journal.lines.length > 0) this.#foldSoon();
  }

  record(action: Action): void {
    const { base, lines } = this.#journal;
    this.#journal = { base, lines: [...lines, { revision: nanoid(), action }] };
    if (!isProblem(this.#status)) this.save();
  }

  /** Saves on top of what this tab last saw, and never over anything else. */
  save(): void {
    try {
      if (this.#isOvertaken()) return this.#become({ kind: 'conflict' });
      this.#writeJournal();
      this.#foldSoon();
    } catch (error) {
      this.#become(problem('unwritable', error));
    }
  }

  /** Replaces whatever is saved with this tab's ledger. For the user's explicit choice alone. */
  overwrite(getHistory: () => LedgerHistory): Promise<void> {
    return this.#enqueue(async () => {
      const status = this.#status;
      if (!isProblem(status)) return;
      try {
        // If the journal is out of reach, better to fail before the snapshot has been replaced.
        this.#journalText = localStorage.getItem(JOURNAL_KEY);
        const included = this.#journal.lines.length;
        const snapshot = { revision: nanoid(), text: codec.stringify(getHistory()) };
        await overwriteSnapshot(snapshot);
        this.#journal = { base: snapshot.revision, lines: this.#journal.lines.slice(included) };
        this.#writeJournal();
        this.#settle({ kind: 'saved', characters: snapshot.text.length });
      } catch (error) {
        const { kind, reason } = problem(status.kind, error);
        this.#become({ kind, reason: `Replacing it failed: ${reason}` });
      }
    });
  }

  #isOvertaken(): boolean {
    return localStorage.getItem(JOURNAL_KEY) !== this.#journalText;
  }

  #writeJournal(): void {
    const text = codec.stringify(this.#journal);
    localStorage.setItem(JOURNAL_KEY, text);
    this.#journalText = text;
  }

  #foldSoon(): void {
    this.#become({ kind: 'saving' });
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.#enqueue(() => this.#fold()), REST_MS);
  }

  async #fold(): Promise<void> {
    if (this.#status.kind !== 'saving') return;
    const journal = this.#journal;
    const status = await foldInWorker(journal);
    if (status.kind === 'saved') this.#journal = since(this.#journal, headOf(journal));
    if (isProblem(this.#status)) return;
    if (this.#isOvertaken()) this.#become({ kind: 'conflict' });
    else if (isProblem(status)) this.#become(status);
    else this.#settle(status);
  }

  /** After a snapshot: all is saved, unless edits came while it was being written. */
  #settle(saved: Status): void {
    if (this.#journal.lines.length > 0) this.#foldSoon();
    else this.#become(saved);
  }

  #enqueue(write: () => Promise<void>): Promise<void> {
    return (this.#queue = this.#queue.then(write));
  }

  #become(status: Status): void {
    this.#status = status;
    this.#report(status);
  }
}
