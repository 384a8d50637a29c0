import {
  combineReducers,
  configureStore,
  type Store,
  type ThunkAction,
  type ThunkDispatch,
  type UnknownAction,
} from '@reduxjs/toolkit';
import { useDispatch, useSelector } from 'react-redux';
import { savedSlices, serializableCheck } from 'sortwood/redux';
import { ledgerReducer } from './ledger/slice.js';
import { stopwatch, view } from './ledger/view.js';
import type { SavedLedger } from './saving/open.js';
import { saving } from './saving/status.js';
import { firstTree, treeReducer } from './tree/slice.js';

const reducer = combineReducers({
  ledger: ledgerReducer,
  view: view.reducer,
  tree: treeReducer,
  saving: saving.reducer,
});

export type RootState = ReturnType<typeof reducer>;
type Dispatch = ThunkDispatch<RootState, SavedLedger | undefined, UnknownAction>;
type Thunk = ThunkAction<void, RootState, SavedLedger | undefined, UnknownAction>;

export const useAppSelector = useSelector.withTypes<RootState>();
export const useAppDispatch = useDispatch.withTypes<Dispatch>();

/** Saving needs no call. This one is to learn when it is done, or to try again after a failure. */
export const flush: Thunk = (dispatch, getState, saved) => {
  const { ledger } = getState();
  dispatch(saving.actions.began());
  saved?.flush().then(
    () => getState().ledger === ledger && dispatch(saving.actions.finished()),
    () => {}, // onError has shown it.
  );
};

/** With nothing to save to, the ledger lasts as long as the page. */
export function createStore(saved: SavedLedger | undefined): Store<RootState> {
  const store = configureStore({
    reducer,
    preloadedState: { tree: firstTree },
    middleware: (defaults) =>
      defaults({
        // In development the first check visits all 100,000 entries, and later ones only changes.
        serializableCheck: { ...serializableCheck, warnAfter: 1000 },
        thunk: { extraArgument: saved },
      }).concat(stopwatch),
    // #region saving
    // Loads the ledger, saves each change to it, and merges in those of other tabs.
    enhancers: (defaults) => defaults().concat(saved ? [savedSlices(saved, ['ledger'])] : []),
    // #endregion
    // The browser extension would encode all 100,000 entries after each action.
    devTools: false,
  });

  let { ledger } = store.getState();
  // The first write is the whole ledger. Made now, it cannot hold up the first edit.
  if (saved && !saved.state) saved.save({ ledger });
  store.subscribe(() => {
    if (store.getState().ledger === ledger) return;
    ledger = store.getState().ledger;
    store.dispatch(flush);
  });
  return store;
}
