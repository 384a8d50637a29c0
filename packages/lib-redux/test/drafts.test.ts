import { createNextState } from '@reduxjs/toolkit';
import { enableMapSet, immerable, setAutoFreeze } from 'immer';
import { SortedMap, SortedSet } from 'sortwood';
import { createSortedEntityAdapter } from 'sortwood/redux';
import { expect, onTestFinished, test } from 'vitest';

enableMapSet();

const items = createSortedEntityAdapter();
const start = items.getInitialState({ form: { id: 1, owner: { name: 'old' } } }, [{ id: 1 }]);

/** The entity that `write` stores, read once the reducer has ended and its drafts are revoked. */
function stored(write) {
  const { byId, sorted } = createNextState(start, (state) => {
    state.form.owner.name = 'new';
    write(state);
    state.form.owner.name = 'later';
  });
  expect(sorted.first()).toBe(byId.get(1));
  return byId.get(1);
}

class Box {
  [immerable] = true;
  constructor(public inside) {}
}

test.each([
  ['setOne', (form) => form],
  ['upsertOne', (form) => ({ ...form })],
  ['setMany', (form) => [form]],
  ['setAll', (form) => ({ 1: form })],
  ['upsertMany', (form) => ({ type: 'any', payload: [form] })],
  ['updateOne', (form) => ({ id: 1, changes: form })],
  ['updateMany', (form) => [{ id: 1, changes: { owner: form.owner } }]],
])('%s stores a snapshot of a draft', (write, argument) => {
  const entity = stored((state) => items[write](state, argument(state.form)));
  expect(entity).toStrictEqual({ id: 1, owner: { name: 'new' } });
});

test.each([
  ['arrays and objects', (owner) => [{ deep: [owner] }]],
  ['a frozen object', (owner) => Object.freeze({ owner })],
  ['an object with no prototype', (owner) => Object.assign(Object.create(null), { owner })],
  ['a Map', (owner) => new Map([[owner, owner]])],
  ['a Set', (owner) => new Set([owner])],
  ['an immerable class', (owner) => new Box(owner)],
])('a draft inside %s is replaced too', (_, wrap) => {
  const entity = stored((state) => items.setOne(state, { id: 1, held: wrap(state.form.owner) }));
  expect(entity.held).toStrictEqual(wrap({ name: 'new' }));
});

test('a cycle stays a cycle, and what holds no draft is not copied', () => {
  const clean = { tags: [] };
  const entity = stored((state) => {
    const cyclic = { id: 1, clean, owner: state.form.owner };
    items.setOne(state, Object.assign(cyclic, { self: cyclic }));
  });
  expect(entity.self).toBe(entity);
  expect(entity.clean).toBe(clean);
  expect(entity.owner).toEqual({ name: 'new' });
});

test('entities and their changes are frozen deeply', () => {
  const added = items.addOne(start, { id: 2, tags: [{}] });
  const entity = items.updateOne(added, { id: 2, changes: { more: [{}] } }).byId.get(2);
  expect([entity, entity.tags[0], entity.more[0]].map(Object.isFrozen)).toEqual([true, true, true]);
});

test('loaded entities are frozen by the first write', () => {
  const copies = () => [{ id: 1 }, { id: 2, tags: [] }];
  const loaded = {
    byId: SortedMap.from(
      copies().map((one) => [one.id, one]),
      { compare: start.byId.compare },
    ),
    sorted: SortedSet.from(copies(), { compare: start.sorted.compare }),
  };
  const { byId, sorted } = items.addOne(loaded, { id: 3 });
  expect([byId.get(2).tags, sorted.at(1).tags].map(Object.isFrozen)).toEqual([true, true]);
});

test('nothing is frozen after setAutoFreeze(false)', () => {
  setAutoFreeze(false);
  onTestFinished(() => setAutoFreeze(true));
  expect(Object.isFrozen(items.addOne(start, { id: 2 }).byId.get(2))).toBe(false);
});

test('an instance of a class is not frozen, and an update copies it with its class', () => {
  class Todo {
    id = 2;
    done = false;
  }
  const todo = new Todo();
  const next = items.updateOne(items.addOne(start, todo), { id: 2, changes: { done: true } });
  expect([Object.isFrozen(todo), todo.done]).toEqual([false, false]);
  expect(next.byId.get(2)).toBeInstanceOf(Todo);
  expect(next.byId.get(2).done).toBe(true);
});
