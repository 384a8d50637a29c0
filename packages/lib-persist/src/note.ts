import { parseHead } from './head.js';
import type { SavedConnection, SavedLog } from './types.js';

// A write waits for its turn, which a page that is being left may not live to get. So that page
// leaves the write in a note, which needs no turn, and the next tab to open delivers it.

/** A write, ready to be stored. It is part of the saved format. */
export interface Note {
  /** The head that it follows. After any other, it is void. */
  readonly after: string | undefined;
  readonly text: string;
  readonly head: string;
}

export function store(stored: SavedLog, { text, head }: Note): Promise<void> {
  return stored.write(parseHead(head).length - 1, text, head);
}

/** Nothing that was flushed depends on a note, so one that fails is let go. */
export async function setNote(connection: SavedConnection, note: Note | undefined): Promise<void> {
  await connection.note?.set(note && JSON.stringify(note)).catch(() => {});
}

export async function deliverNote(connection: SavedConnection): Promise<void> {
  try {
    const text = await connection.note?.get();
    if (text === undefined) return;
    const note: Note = JSON.parse(text);
    // First, since a storage that is nearly full may not have room for both.
    await setNote(connection, undefined);
    await connection.transact(async (stored) => {
      if (stored.head === note.after) await store(stored, note);
    });
  } catch {
    // If the fault is the storage's, opening meets it again and reports it.
  }
}
