// The shapes of the saved text. docs/format.md describes them, and they never change within a version.

export const FORMAT = 'sortwood';
export const VERSION = 1;

/** A value where it is used: itself, a scalar that JSON lacks, or `[index]` of an earlier record. */
export type Token = null | boolean | number | string | [index: number] | string[];

export type Fields = Record<string, unknown>;

export type Family = 'SortedMap' | 'SortedSet' | 'SortedMultiset';

export type Builtin = 'Object' | 'NullObject' | 'Array' | 'SparseArray' | 'Map' | 'Set' | 'Date';

export type Kind = Builtin | Family | 'UndoHistory';

/** A long string, a plain object's fields, or any other object under the name of its kind. */
export type SavedRecord = string | Fields | [kind: Kind, body: unknown];

/** An object about to be saved. */
export interface Outline {
  /** The values inside it, which are saved first. */
  readonly parts: readonly unknown[];
  /** How code would get from the object to `parts[index]`, such as `.title`. */
  stepTo(index: number): string;
  /** Its record, which will be number `id`. `tokenOf` knows any value that has been saved. */
  record(tokenOf: (value: unknown) => Token, id: number): SavedRecord;
}

/** The value that a token from the text stands for. */
export type Resolve = (token: unknown) => unknown;
