import type { UnknownAction } from '@reduxjs/toolkit';
import type { RootState } from '../store.js';
import { newId } from './entry.js';
import { SAMPLE_SIZE } from './sample.js';
import { selectPosition, selectRows, selectSorted } from './selectors.js';
import { news } from './slice.js';

/**
 * What a server might send next. Its bank clears the first open entry of the sample from the
 * selected row on, so that the change is in sight. Now and then its shop takes an order.
 */
export function nextUpdate(state: RootState, count: number): UnknownAction {
  const open = selectRows(state)
    .slice(selectPosition(state))
    .find(({ id, cleared }) => id <= SAMPLE_SIZE && !cleared);
  if (open && count % 4 !== 3) return news.cleared(open.id);

  const date = selectSorted(state).last()?.date ?? new Date().toISOString().slice(0, 10);
  const cents = 500 + Math.floor(Math.random() * 20_000);
  return news.ordered({ id: newId(), date, title: 'Web shop order', cents, cleared: true });
}
