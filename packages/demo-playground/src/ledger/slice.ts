import {
  createAction,
  createSlice,
  isAnyOf,
  weakMapMemoize,
  type PayloadAction,
} from '@reduxjs/toolkit';
import { Order, type SortedSetView } from 'sortwood';
import { undoable, type UndoHistory } from 'sortwood/history';
import { createSortedEntityAdapter } from 'sortwood/redux';
import { describeStep } from './changes.js';
import { LAST_DATE, sameEntry, type DateRange, type Entry } from './entry.js';
import { sampleEntries } from './sample.js';

// #region table
export const adapter = createSortedEntityAdapter<Entry>({
  name: 'ledger',
  sortComparer: Order.by((entry: Entry) => entry.date),
});
// #endregion

export const emptyLedger = adapter.getInitialState();
export type Ledger = typeof emptyLedger;
type Entries = SortedSetView<Entry>;
export type LedgerHistory = UndoHistory<Ledger>;

// #region range
/** The entries in a range of dates: a view, made in O(log n). */
export const within = (entries: Entries, { from, to }: DateRange): Entries =>
  entries.rangeBy((entry) => entry.date, { gte: from, lte: to || LAST_DATE });
// #endregion

/** What the server sends. */
export const news = {
  cleared: createAction<number>('server/cleared'),
  ordered: createAction<Entry>('server/ordered'),
};

const slice = createSlice({
  name: 'ledger',
  // Redux asks for it several times as a store starts.
  initialState: weakMapMemoize(() => adapter.getInitialState({}, sampleEntries())),
  reducers: {
    added: adapter.addOne,
    edited: adapter.updateOne,
    deleted: adapter.removeOne,
    // #region range
    rangeDeleted(state, { payload: range }: PayloadAction<DateRange>) {
      adapter.removeMany(state, within(state.sorted, range));
    },
    // #endregion
    sampleRestored(state) {
      // Entries that are as they were keep their objects, so this state shares them with the last.
      const entries = sampleEntries().map((entry) => {
        const present = state.byId.get(entry.id);
        return present && sameEntry(present, entry) ? present : entry;
      });
      adapter.setAll(state, entries);
    },
  },
  // #region server
  extraReducers(builder) {
    builder.addCase(news.ordered, adapter.addOne);
    builder.addCase(news.cleared, (state, { payload: id }) => {
      adapter.updateOne(state, { id, changes: { cleared: true } });
    });
  },
  // #endregion
});

// #region server timeline
const history = undoable(slice.reducer, {
  name: 'ledger',
  limit: 100,
  label: (_action, next, { present }) => describeStep(present, next),
  // These add no step, and undo and redo leave what they changed in place.
  external: isAnyOf(news.cleared, news.ordered),
});
// #endregion

export const ledgerReducer = history.reducer;
export const edits = slice.actions;
export const moves = history.actions;

export const isMove = isAnyOf(...Object.values(moves));
export const isEdit = isAnyOf(...Object.values(edits));
