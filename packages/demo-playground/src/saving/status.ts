import { createSlice, type PayloadAction } from '@reduxjs/toolkit';

export interface Problem {
  readonly kind: 'unreadable' | 'unwritable';
  readonly reason: string;
}

export type Status = { readonly kind: 'untouched' | 'saving' | 'saved' } | Problem;

export function reasonOf(error: unknown): string {
  return error instanceof Error ? error.message || error.name : String(error);
}

export function isProblem(status: Status): status is Problem {
  return 'reason' in status;
}

export const saving = createSlice({
  name: 'saving',
  initialState: { kind: 'untouched' } as Status,
  reducers: {
    // A problem stays in sight until a save succeeds.
    began: (status): Status => (isProblem(status) ? status : { kind: 'saving' }),
    finished: (): Status => ({ kind: 'saved' }),
    failed: (_, { payload }: PayloadAction<Problem>) => payload,
  },
});
