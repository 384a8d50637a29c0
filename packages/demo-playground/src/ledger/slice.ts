import { createSlice, type PayloadAction } from '@reduxjs/toolkit';
import { Order, type SortedSetView } from 'sortwood';
import { undoable, type UndoHistory } from 'sortwood/history';
import { createSortedEntityAdapter } from 'sortwood/redux';
import { sameEntry, type DateRange, type Entry } from './entry.js';
import { sampleEntries } from './sample.js';

export const adapter = createSortedEntityAdapter<Entry>({
  name: 'ledger',
  sortComparer: Order.by((entry: Entry) => entry.date),
});

export const emptyLedger = adapter.getInitialState();
export type Ledger = typeof emptyLedger;
export type LedgerHistory = UndoHistory<Ledger>;

/** The entries in a range of dates: a view, made in O(log n). */
export function within(
  entries: SortedSetView<Entry>,
  { from, to }: DateRange,
): SortedSetView<Entry> {
  return entries.rangeWhere(({ date }) => (date < from ? -1 : to && date > to ? 1 : 0));
}

const slice = createSlice({
  name: 'ledger',
  initialState: () => adapter.getInitialState({}, sampleEntries()),
  reducers: {
    added: adapter.addOne,
    edited: adapter.updateOne,
    deleted: adapter.removeOne,
    rangeDeleted(state, { payload }: PayloadAction<DateRange>) {
      const ids = Array.from(within(state.sorted, payload), (entry) => entry.id);
      adapter.removeMany(state, ids);
    },
    sampleRestored(state) {
      // Entries that are as they were keep their objects, so this state shares them with the last.
      const entries = sampleEntries().map((entry) => {
        const present = state.byId.get(entry.id);
        return present && sameEntry(present, entry) ? present : entry;
      });
      adapter.setAll(state, entries);
    },
  },
});

const history = undoable(slice.reducer, { name: 'ledger', limit: 100 });

export const ledgerReducer = history.reducer;
export const edits = slice.actions;
export const moves = history.actions;

const types = new Set<unknown>(Object.values({ ...edits, ...moves }).map(({ type }) => type));

export function isLedgerAction(action: unknown): action is PayloadAction<unknown> {
  return types.has(Object(action).type);
}
