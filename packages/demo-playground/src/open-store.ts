import type { Store } from '@reduxjs/toolkit';
import { openLedger } from './saving/open.js';
import { reasonOf, saving, type Problem } from './saving/status.js';
import { createStore, type RootState } from './store.js';

/** The store, with what was saved in it, or else with the reason why that cannot be read. */
export async function openStore(): Promise<Store<RootState>> {
  let early: Problem | undefined;
  let report = (problem: Problem): unknown => (early = problem);
  const failed = (kind: Problem['kind']) => (error: unknown) =>
    void report({ kind, reason: reasonOf(error) });

  const saved = await openLedger(failed('unwritable')).catch(failed('unreadable'));
  const store = createStore(saved);
  report = (problem) => store.dispatch(saving.actions.failed(problem));
  if (early) report(early);

  // A write to IndexedDB takes a moment, and leaving the page would cut it off.
  addEventListener('beforeunload', (event) => {
    const { kind } = store.getState().saving;
    if (kind === 'saving' || kind === 'unwritable') event.preventDefault();
  });
  return store;
}
