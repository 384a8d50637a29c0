import { createSlice, type PayloadAction } from '@reduxjs/toolkit';
import { SortedSet } from 'sortwood';
import { undoable } from 'sortwood/history';
import { withLeafSize } from 'sortwood/inspect';

/** Keys run from 1 to this, which keeps the picture small enough to read. */
export const LAST_KEY = 99;
export const LEAF_SIZES = [1, 2, 4];

const slice = createSlice({
  name: 'tree',
  initialState: {
    keys: withLeafSize(SortedSet.of(10, 20, 30, 40, 50, 60, 70, 80), 1),
    leafSize: 1,
  },
  reducers: {
    // #region tree
    added(state, { payload }: PayloadAction<number>) {
      state.keys = state.keys.add(payload);
    },
    deleted(state, { payload }: PayloadAction<number>) {
      state.keys = state.keys.delete(payload);
    },
    // #endregion
    repacked(state, { payload }: PayloadAction<number>) {
      state.keys = withLeafSize(state.keys, payload);
      state.leafSize = payload;
    },
  },
});

const history = undoable(slice.reducer, { name: 'tree', limit: 100 });

export const treeEdits = slice.actions;
export const treeMoves = history.actions;
export const treeReducer = history.reducer;

/** The pane opens one step in, so that there is a copied path to see from the start. */
export const firstTree = treeReducer(
  treeReducer(undefined, { type: '@@INIT' }),
  treeEdits.added(55),
);
