import { createSlice } from '@reduxjs/toolkit';
import {
  applyPatches,
  current,
  enableMapSet,
  enablePatches,
  freeze,
  isDraft,
  produce,
  produceWithPatches,
} from 'immer';
import { SortedMap } from 'sortwood';
import { describe, expect, test } from 'vitest';
import { kinds } from './support/values.js';

enableMapSet();
enablePatches();

describe.each(kinds)('$name', ({ make, next, exercise }) => {
  test('is itself inside a recipe, and works there and after', () => {
    const held = make();
    const state = produce(freeze({ held, count: 0 }, true), (draft) => {
      expect(isDraft(draft.held)).toBe(false);
      exercise(draft.held);
      draft.count++;
      expect(current(draft).held).toBe(held);
    });
    expect(state.held).toBe(held);
    exercise(state.held);
  });

  test('can be replaced in a recipe, and the patches undo and redo that', () => {
    const before = { held: make() };
    const [after, patches, inverse] = produceWithPatches(before, (draft) => {
      draft.held = next(draft.held);
    });
    expect([before, after]).toStrictEqual([{ held: make() }, { held: next(make()) }]);
    expect(applyPatches(before, patches).held).toBe(after.held);
    expect(applyPatches(after, inverse).held).toBe(before.held);
  });

  test('can be the whole state of a slice, though not the base of produce', () => {
    const { reducer, actions } = createSlice({
      name: 'it',
      initialState: make(),
      reducers: { next },
    });
    expect(reducer(undefined, actions.next())).toStrictEqual(next(make()));
    expect(() => produce(make(), next)).toThrow(/draftable/);
  });
});

describe('Immer does not look inside a collection, so', () => {
  const start = () => ({ form: { name: 'old' }, users: SortedMap.of([1, { name: 'old' }]) });

  test('a write that changes nothing, or is not assigned, leaves the same state', () => {
    const state = start();
    expect(produce(state, (draft) => void (draft.users = draft.users.delete(9)))).toBe(state);
    expect(produce(state, (draft) => void draft.users.delete(1))).toBe(state);
  });

  test('a draft stored as a value is revoked, and its current() is not', () => {
    const { users } = produce(start(), (draft) => {
      draft.form.name = 'new';
      draft.users = draft.users.set(2, draft.form).set(3, current(draft.form));
    });
    expect(() => users.get(2).name).toThrow(/revoked/);
    expect(users.get(3)).toEqual({ name: 'new' });
  });

  test('a value changed in place changes the old state too, and update does not', () => {
    const state = start();
    const updated = produce(state, (draft) => {
      draft.users = draft.users.update(1, (user) => ({ ...user, name: 'new' }));
    });
    expect([state, updated].map(({ users }) => users.get(1).name)).toEqual(['old', 'new']);
    expect(produce(state, (draft) => void (draft.users.get(1).name = 'lost'))).toBe(state);
    expect(state.users.get(1).name).toBe('lost');
  });
});
