import { configureStore, createSlice } from '@reduxjs/toolkit';
import { serializableCheck } from 'sortwood/redux';
import { afterEach, beforeEach, expect, vi } from 'vitest';

export const WRITES = [
  'addOne',
  'addMany',
  'setOne',
  'setMany',
  'setAll',
  'removeOne',
  'removeMany',
  'removeAll',
  'updateOne',
  'updateMany',
  'upsertOne',
  'upsertMany',
];

/** A slice called `items` with every write of `adapter` as a case reducer. */
export function sliceOf(adapter, entities?) {
  return createSlice({
    name: 'items',
    initialState: adapter.getInitialState({ loading: false }, entities),
    reducers: Object.fromEntries(WRITES.map((write) => [write, adapter[write]])),
  });
}

/** A store with both development checks on. Only their warnings about a slow machine are off. */
export function checkedStore(reducer, { check = {}, more = [], ...options } = {}) {
  return configureStore({
    reducer,
    middleware: (getDefault) =>
      getDefault({
        serializableCheck: { ...serializableCheck, warnAfter: Infinity, ...check },
        immutableCheck: { warnAfter: Infinity },
      }).concat(more),
    ...options,
  });
}

/** Fails each test that leaves a warning on the console. The function given takes those so far. */
export function watchConsole() {
  const lines: string[] = [];
  beforeEach(() => {
    for (const level of ['warn', 'error'] as const) {
      vi.spyOn(console, level).mockImplementation((line) => lines.push(String(line)));
    }
  });
  afterEach(() => {
    vi.restoreAllMocks();
    expect(lines.splice(0)).toEqual([]);
  });
  return () => lines.splice(0);
}
