import {
  combineReducers,
  configureStore,
  type Middleware,
  type Store,
  type ThunkAction,
  type ThunkDispatch,
  type UnknownAction,
} from '@reduxjs/toolkit';
import { useDispatch, useSelector } from 'react-redux';
import { serializableCheck } from 'sortwood/redux';
import { isLedgerAction, ledgerReducer } from './ledger/slice.js';
import { stopwatch, view } from './ledger/view.js';
import type { Loaded } from './saving/load.js';
import { Saver } from './saving/saver.js';
import { saving } from './saving/status.js';
import { firstTree, treeReducer } from './tree/slice.js';

const reducer = combineReducers({
  ledger: ledgerReducer,
  view: view.reducer,
  tree: treeReducer,
  saving: saving.reducer,
});

export type RootState = ReturnType<typeof reducer>;
type Thunk = ThunkAction<void, RootState, Saver, UnknownAction>;

export const useAppSelector = useSelector.withTypes<RootState>();
export const useAppDispatch =
  useDispatch.withTypes<ThunkDispatch<RootState, Saver, UnknownAction>>();

export const retrySaving: Thunk = (_dispatch, _getState, saver) => saver.save();
export const overwriteSaved: Thunk = (_dispatch, getState, saver) =>
  saver.overwrite(() => getState().ledger);

function autosave(saver: Saver): Middleware<object, RootState> {
  return (store) => (next) => (action) => {
    const before = store.getState().ledger;
    const result = next(action);
    if (isLedgerAction(action) && store.getState().ledger !== before) saver.record(action);
    return result;
  };
}

export function createStore(loaded: Loaded): Store<RootState> {
  const saver = new Saver(loaded, (status) => store.dispatch(saving.actions.changed(status)));
  const store: Store<RootState> = configureStore({
    reducer,
    preloadedState: { ledger: loaded.history, tree: firstTree, saving: loaded.status },
    middleware: (defaults) =>
      defaults({
        // In development the first check visits all 100,000 entries, and later ones only changes.
        serializableCheck: { ...serializableCheck, warnAfter: 1000 },
        thunk: { extraArgument: saver },
      }).concat(autosave(saver), stopwatch),
    // The browser extension would encode all 100,000 entries after each action.
    devTools: false,
  });
  saver.start();
  return store;
}
