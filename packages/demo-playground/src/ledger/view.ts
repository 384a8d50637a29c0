import { createSlice, type Middleware, type PayloadAction } from '@reduxjs/toolkit';
import { changesBetween, subjectOf } from './changes.js';
import { ALL_DATES, type DateRange, type Entry } from './entry.js';
import { isEdit, isMove, type Ledger, type LedgerHistory } from './slice.js';

/** An edit, or a move through the history. */
export interface Step {
  readonly kind: 'Edit' | 'Undo' | 'Redo';
  readonly before: LedgerHistory;
  readonly after: LedgerHistory;
  readonly ms: number;
}

/** What the page shows of the ledger. It is neither saved nor undone. */
interface View {
  range: DateRange;
  /** A place in the order. Its rank is the selected row, even after the entry has gone. */
  cursor?: Entry;
  last?: { kind: Step['kind']; ms: number; before: Ledger; after: Ledger };
  /** How long the edit that made each state took, if it was made since the page loaded. */
  times: (number | undefined)[];
}

const initialState: View = { range: ALL_DATES, times: [] };

export const view = createSlice({
  name: 'view',
  initialState,
  reducers: {
    filtered(state, { payload }: PayloadAction<DateRange>) {
      state.range = payload;
      state.cursor = undefined;
    },
    selected(state, { payload }: PayloadAction<Entry | undefined>) {
      state.cursor = payload;
    },
    stepped(state, { payload: { kind, before, after, ms } }: PayloadAction<Step>) {
      state.last = { kind, ms, before: before.present, after: after.present };
      const [change] = changesBetween(before.present, after.present);
      if (change) state.cursor = subjectOf(change);
      if (kind !== 'Edit') return;
      const kept = Array.from({ length: before.index + 1 }, (_, index) => state.times[index]);
      state.times = [...kept, ms].slice(-after.length);
    },
  },
});

/** Times each edit, undo and redo: the reducer, and the selectors that then run. */
export const stopwatch: Middleware<object, { ledger: LedgerHistory }> =
  (store) => (next) => (action) => {
    if (!isEdit(action) && !isMove(action)) return next(action);
    const before = store.getState().ledger;
    const start = performance.now();
    const result = next(action);
    const ms = performance.now() - start;
    const after = store.getState().ledger;
    if (after !== before) {
      const kind = !isMove(action) ? 'Edit' : after.index < before.index ? 'Undo' : 'Redo';
      store.dispatch(view.actions.stepped({ kind, before, after, ms }));
    }
    return result;
  };
