import { createSlice, type PayloadAction } from '@reduxjs/toolkit';

/** While there is a problem nothing is written, until the user chooses what to do. */
export interface Problem {
  readonly kind: 'unreadable' | 'unwritable' | 'conflict';
  readonly reason?: string;
}

export type Status =
  | { readonly kind: 'untouched' | 'saving' }
  | { readonly kind: 'saved'; readonly characters: number }
  | Problem;

export function problem(kind: Problem['kind'], error: unknown): Problem {
  return { kind, reason: error instanceof Error ? error.message || error.name : String(error) };
}

export function isProblem(status: Status): status is Problem {
  return status.kind === 'unreadable' || status.kind === 'unwritable' || status.kind === 'conflict';
}

export const saving = createSlice({
  name: 'saving',
  initialState: { kind: 'untouched' } as Status,
  reducers: { changed: (_, { payload }: PayloadAction<Status>) => payload },
});
