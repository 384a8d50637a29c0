import { combineReducers } from '@reduxjs/toolkit';
import Decimal from 'decimal.js';
import compress from 'redux-persist-transform-compress';
import { SortedMap } from 'sortwood';
import { createCodec } from 'sortwood/codec';
import { undoable } from 'sortwood/history';
import { persistTransform } from 'sortwood/redux';
import { describe, expect, test } from 'vitest';
import { codec, items, reducers, todos } from './support/app.js';
import { afterScript, autoMergeLevel2, memoryStorage, visit } from './support/persisted.js';
import { sliceOf, watchConsole } from './support/stores.js';

const takeLogs = watchConsole();

const storedSlice = (storage, name) => JSON.parse(JSON.parse(storage.text)[name]);

describe('a slice that cannot load', () => {
  const reducer = combineReducers(reducers);
  const noted = { type: 'noted', payload: [5, 'five'] };
  const added = items.actions.addOne({ id: 'z', rank: 0 });
  const idsOf = (state) => state.items.sorted.toArray(({ id }) => id);

  /** A release whose codec has lost the adapter's old name, and can save under a new one. */
  const renamed = { tasks: todos.comparators.todos, 'tasks/id': todos.comparators['todos/id'] };
  const mended = { ...renamed, ...todos.comparators };

  describe.each([
    ['alone', [], {}],
    ['with compression', [(compress.default ?? compress)()], {}],
    ['with autoMergeLevel2', [], { stateReconciler: autoMergeLevel2, blacklist: ['notes'] }],
  ])('%s', (_, after, rest) => {
    const release = (comparators, options = {}) => ({
      ...rest,
      transforms: [
        persistTransform(createCodec({ comparators }), { onError() {}, ...options }),
        ...after,
      ],
    });
    const saved = () => afterScript(release(todos.comparators));

    test('starts from its initial state and is reported, while the others load', async () => {
      const { storage, state } = await saved();
      const errors = [];
      const onError = (error, slice) => errors.push([slice, error.message]);
      const { loaded } = await visit(storage, release(renamed, { reducer, onError }));
      expect(errors).toEqual([['items', expect.stringMatching(/cannot load "items".*todos/)]]);
      expect(loaded.items).toStrictEqual(items.getInitialState());
      expect(loaded.book).toStrictEqual(state.book);
    });

    test.each([
      ['the reducer, and no action', { reducer }, []],
      ['the reducer, and edits elsewhere', { reducer }, [noted]],
      ['no reducer, and edits elsewhere', {}, [noted]],
    ])('loads once the cause is mended, given %s', async (_, options, actions) => {
      const { storage, state } = await saved();
      await visit(storage, release(renamed, options), actions);
      await visit(storage, release(renamed, options), actions);
      const { loaded } = await visit(storage, release(mended, options));
      expect(loaded.items).toStrictEqual(state.items);
    });

    test('is not lost with no reducer and no action, though it takes one more reload', async () => {
      const { storage, state } = await saved();
      await visit(storage, release(renamed));
      await visit(storage, release(mended));
      expect((await visit(storage, release(mended))).loaded.items).toStrictEqual(state.items);
    });

    test('keeps the edits made meanwhile', async () => {
      const { storage } = await saved();
      await visit(storage, release(renamed, { reducer }), [added]);
      expect(idsOf((await visit(storage, release(renamed, { reducer }))).loaded)).toEqual(['z']);
      expect(idsOf((await visit(storage, release(mended, { reducer }))).loaded)).toEqual(['z']);
    });
  });

  async function cutShort() {
    const { storage } = await afterScript();
    const text = storedSlice(storage, 'items').$sortwood.slice(0, -9);
    const slices = { ...JSON.parse(storage.text), items: JSON.stringify({ $sortwood: text }) };
    return { storage: memoryStorage(JSON.stringify(slices)), text };
  }

  test('has its old text kept beside an edit, through later visits too', async () => {
    const { storage, text } = await cutShort();
    const config = () => ({ transforms: [persistTransform(codec, { reducer })] });
    await visit(storage, config(), [added]);
    expect(takeLogs()).toEqual([expect.stringMatching(/cannot load "items".*cut short/)]);
    await visit(storage, config(), [items.actions.removeAll()]);
    expect(storedSlice(storage, 'items').kept).toEqual([text]);
  });

  describe('with no reducer, and edited by the very first action', () => {
    /** Gives what loads after `edit` on a release that has lost a name, and the texts kept. */
    async function editedMeanwhile(inner, first, edit) {
      const storage = memoryStorage();
      const config = (comparators) => ({
        reducer: combineReducers({ slice: inner }),
        transforms: [persistTransform(createCodec({ comparators }), { onError() {} })],
      });
      await visit(storage, config(todos.comparators), [first]);
      await visit(storage, config(renamed), [edit]);
      const { loaded } = await visit(storage, config(mended));
      const { kept = [] } = storedSlice(storage, 'slice');
      const { parse } = createCodec({ comparators: mended });
      return [loaded.slice, ...kept.map((text) => parse(text))];
    }
    const old = items.actions.addOne({ id: 'old', rank: 0 });

    test.each([
      ['an adapter’s state', items.reducer, (items) => items],
      ['one that is nested', combineReducers({ items: items.reducer }), ({ items }) => items],
      ['a history', undoable(items.reducer, { name: 'h' }).reducer, ({ present }) => present],
    ])('%s keeps the edit, and the old text beside it', async (_, inner, itemsIn) => {
      const states = await editedMeanwhile(inner, old, added);
      expect(states.map((state) => idsOf({ items: itemsIn(state) }))).toEqual([['z'], ['old']]);
    });

    test('seed entities and a write that alters nothing are no edit', async () => {
      const seeded = sliceOf(todos, [{ id: 'z', rank: 0 }]).reducer;
      const [items] = await editedMeanwhile(seeded, old, added);
      expect(idsOf({ items })).toEqual(['old', 'z']);
    });

    test('any other state gives way to the old text, and is kept', async () => {
      const empty = items.getInitialState();
      const named = (state = { ...empty }, { name }) => (name ? { ...state, name } : state);
      const [before, after] = ['old', 'new'].map((name) => ({ type: 'named', name }));
      const states = await editedMeanwhile(named, before, after);
      expect(states.map(({ name }) => name)).toEqual(['old', 'new']);
    });
  });

  test('is kept under a codec that cannot save it either', async () => {
    const { storage, state } = await afterScript();
    await visit(storage, { transforms: [persistTransform(undefined, { onError() {} })] }, [added]);
    expect((await visit(storage)).loaded.items).toStrictEqual(state.items);
  });

  test('costs no other slice when onError throws', async () => {
    const { storage } = await cutShort();
    const onError = () => expect.unreachable();
    const { loaded } = await visit(storage, { transforms: [persistTransform(codec, { onError })] });
    expect(loaded.book.prices.size).toBe(4);
    expect(takeLogs()).toEqual([expect.stringMatching(/cannot load "items"/)]);
  });
});

describe('a slice that cannot be saved', () => {
  const reducer = combineReducers({
    cart: (state = { total: 0 }, { type, total }) => (type === 'bought' ? { total } : state),
    book: (state = SortedMap.empty(), { type }) =>
      type === 'bought' ? state.set(state.size, 'a') : state,
  });
  const bought = (total) => ({ type: 'bought', total });
  const config = (options?) => ({
    reducer,
    check: { ignoredPaths: ['cart'], ignoredActionPaths: ['total'] },
    transforms: [persistTransform(codec, options)],
  });

  test('is reported and keeps its last text, while the others are written', async () => {
    const storage = memoryStorage();
    await visit(storage, config(), [bought(5)]);
    const errors = [];
    const onError = (error, slice) => errors.push([slice, error.message]);
    await visit(storage, config({ onError }), [bought(new Decimal('9.99'))]);
    expect(errors).toEqual([['cart', expect.stringMatching(/cannot save "cart".*total.*Decimal/)]]);
    const { loaded } = await visit(storage, config());
    expect([loaded.cart, loaded.book.size]).toEqual([{ total: 5 }, 2]);
  });

  test('goes to the console by default, and is left out if it was never saved', async () => {
    const storage = memoryStorage();
    await visit(storage, config(), [bought(new Decimal(1))]);
    expect(takeLogs()).toEqual([expect.stringMatching(/cannot save "cart"/)]);
    const { loaded } = await visit(storage, config());
    expect([loaded.cart, loaded.book.size]).toEqual([{ total: 0 }, 1]);
  });

  test('is left to JSON if `only` does not name it, and what it stored before still loads', async () => {
    const storage = memoryStorage();
    await visit(storage, config(), [bought(5)]);
    const only = ['book'];
    const { loaded } = await visit(storage, config({ only }), [bought(new Decimal('9.99'))]);
    expect(loaded.cart).toEqual({ total: 5 });
    expect(storedSlice(storage, 'cart')).toEqual({ total: '9.99' });
    expect((await visit(storage, config({ only }))).loaded.book.lastKey()).toBe(1);
  });
});
