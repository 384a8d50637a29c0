import { createSelector } from '@reduxjs/toolkit';
import { memoReduce } from 'sortwood/memo';
import type { RootState } from '../store.js';
import type { DateRange, Entry } from './entry.js';
import { adapter, within } from './slice.js';

interface Totals {
  readonly income: number;
  readonly spending: number;
  readonly cleared: number;
}

// #region totals
/** Remembers the sum of each subtree, so any range of any version costs O(log n). */
export const totalsOf = memoReduce({
  empty: { income: 0, spending: 0, cleared: 0 },
  of: ({ cents, cleared }: Entry): Totals => ({
    income: Math.max(cents, 0),
    spending: Math.min(cents, 0),
    cleared: cleared ? 1 : 0,
  }),
  combine: (a: Totals, b: Totals): Totals => ({
    income: a.income + b.income,
    spending: a.spending + b.spending,
    cleared: a.cleared + b.cleared,
  }),
});
// #endregion

export const { selectSorted } = adapter.getSelectors((state: RootState) => state.ledger.present);

export const selectRange = (state: RootState): DateRange => state.view.range;

export const selectRows = createSelector([selectSorted, selectRange], within);

export const selectTotals = createSelector([selectRows], (rows) => totalsOf(rows));

// #region table
/** The position of the selected row, or -1 when there are no rows. */
export const selectPosition = createSelector(
  [selectRows, (state: RootState) => state.view.cursor],
  (rows, cursor) => Math.min(cursor ? rows.rank(cursor) : 0, rows.size - 1),
);
// #endregion
