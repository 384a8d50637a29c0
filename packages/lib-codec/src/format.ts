// The shapes of the saved text. docs/format.md describes them, and they never change within a version.

export const FORMAT = 'sortwood';
/** The newest version. A text that needs nothing of it is written as version 1. */
export const VERSION = 2;

/** A value where it is used: itself, a scalar that JSON lacks, or `[index]` of an earlier record. */
export type Token = null | boolean | number | string | [index: number] | string[];

export type Fields = Record<string, unknown>;

export type Family = 'SortedMap' | 'SortedSet' | 'SortedMultiset';

export type Builtin = 'Object' | 'NullObject' | 'Array' | 'SparseArray' | 'Map' | 'Set' | 'Date';

export type Kind = Builtin | Family | 'UndoHistory' | 'Bytes';

/** A long string, a plain object's fields, or any other object under the name of its kind. */
export type SavedRecord = string | Fields | [kind: string, body: unknown];

/** What a text has besides its heading. */
export interface Contents {
  readonly version: number;
  readonly root: unknown;
  readonly records: unknown[];
}

/** An object about to be saved. */
export interface Outline {
  /** The values inside it, which are saved first. */
  readonly parts: readonly unknown[];
  /** Whether its record is one that version 1 lacks. */
  readonly isNew?: boolean;
  /** How code would get from the object to `parts[index]`, such as `.title`. */
  stepTo(index: number): string;
  /** Its record, which will be number `id`. `tokenOf` knows any value that has been saved. */
  record(tokenOf: TokenOf, id: number): SavedRecord;
}

export type TokenOf = (value: unknown) => Token;

/** The value that a token from the text stands for. */
export type Resolve = (token: unknown) => unknown;
