import { createSlice } from '@reduxjs/toolkit';
import { SortedMap, SortedMultiset, SortedSet } from 'sortwood';
import { createCodec } from 'sortwood/codec';
import { undoable } from 'sortwood/history';
import { createSortedEntityAdapter } from 'sortwood/redux';
import { sliceOf } from './stores.js';

// A small program with each kind of value in its state, and some in its actions.

export const todos = createSortedEntityAdapter({
  name: 'todos',
  sortComparer: (a, b) => a.rank - b.rank,
});
export const codec = createCodec({ comparators: todos.comparators });
export const items = sliceOf(todos);

export const book = createSlice({
  name: 'book',
  initialState: {
    prices: SortedMap.empty(),
    sizes: SortedMultiset.empty(),
    days: SortedSet.empty(),
  },
  reducers: {
    merged(state, { payload }) {
      state.prices = state.prices.union(payload);
      state.sizes = state.sizes.add(payload.size);
      state.days = state.days.add(new Date(state.sizes.size));
    },
  },
});

export const notes = undoable(
  (state = SortedMap.empty(), { type, payload }) =>
    type === 'noted' ? state.set(...payload) : state,
  { name: 'notes', limit: 10 },
);

export const reducers = { items: items.reducer, book: book.reducer, notes: notes.reducer };

const shared = { tag: 'twice' };
export const script = [
  items.actions.addMany([
    { id: 'a', rank: 2, shared },
    { id: 'b', rank: Infinity, shared },
  ]),
  book.actions.merged(SortedMap.of([10, shared], [2, NaN])),
  { type: 'noted', payload: [10, shared] },
  items.actions.updateOne({ id: 'b', changes: { rank: 1 } }),
  book.actions.merged(SortedMap.of([3, undefined], [-Infinity, -0])),
  { type: 'noted', payload: [2, 'two'] },
  notes.actions.undo(),
];
