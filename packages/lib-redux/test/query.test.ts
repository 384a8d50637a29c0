import { setTimeout as nextTurn } from 'node:timers/promises';
import { configureStore, createNextState } from '@reduxjs/toolkit';
import { createApi } from '@reduxjs/toolkit/query';
import { SortedMap } from 'sortwood';
import { reconcile } from 'sortwood/merge';
import { createSortedEntityAdapter, serializableCheck, updateQueryData } from 'sortwood/redux';
import { describe, expect, test } from 'vitest';
import { survivors } from '../../lib-core/test/support/garbage.js';

const adapter = createSortedEntityAdapter({ sortComparer: (a, b) => a.votes - b.votes });
const post = (id, votes = 0, title = id) => ({ id, votes, title });
const edit = (id, changes) => (posts) => void adapter.updateOne(posts, { id, changes });

/** A store whose `posts` and `other` queries give what `server.reply` does, with `posts(1)` loaded. */
async function app(reply, options = {}) {
  const server = { reply, pending: [] };
  const api = createApi({
    baseQuery: () => ({ data: server.reply() }),
    tagTypes: ['Post'],
    endpoints: (build) => ({
      posts: build.query({ query: (page) => page, ...options }),
      other: build.query({ query: (page) => page }),
      change: build.mutation({
        queryFn: () => new Promise((resolve) => server.pending.push(resolve)),
        onQueryStarted(recipe, { dispatch, queryFulfilled }) {
          queryFulfilled.catch(dispatch(updateQueryData(api, 'posts', 1, recipe)).undo);
        },
      }),
    }),
  });
  const store = configureStore({
    reducer: { api: api.reducer },
    middleware: (defaults) =>
      defaults({
        immutableCheck: { warnAfter: Infinity },
        serializableCheck: { ...serializableCheck, warnAfter: Infinity },
      }).concat(api.middleware),
    enhancers: (defaults) => defaults({ autoBatch: false }),
  });
  const fetch = (page = 1, name = 'posts') =>
    store.dispatch(api.endpoints[name].initiate(page, { forceRefetch: true }));
  await fetch();
  return {
    api,
    server,
    store,
    fetch,
    data: (page = 1, name = 'posts') => api.endpoints[name].select(page)(store.getState()).data,
    update: (recipe, page = 1, name = 'posts') =>
      store.dispatch(updateQueryData(api, name, page, recipe)),
  };
}

const entities = (...posts) => adapter.getInitialState({}, posts);
const twoPosts = () => entities(post('a'), post('b'));

function orders(items) {
  if (items.length === 0) return [[]];
  return items.flatMap((item, i) => orders(items.toSpliced(i, 1)).map((rest) => [item, ...rest]));
}

describe('updateQueryData', () => {
  const RECIPES = [
    edit('a', { votes: 5 }),
    edit('a', { votes: 7, title: 'A' }),
    (posts) => adapter.addOne(posts, post('c', 3)),
    (posts) => adapter.removeOne(posts, 'b'),
  ];

  test.each(orders([0, 1, 2, 3]))(
    'mutations that fail in the order %i %i %i %i each leave what the others alone would give',
    async (...order) => {
      const { api, server, store, data } = await app(twoPosts);
      const requests = RECIPES.map((recipe) =>
        store.dispatch(api.endpoints.change.initiate(recipe)),
      );
      await nextTurn();
      for (const [count, failed] of order.entries()) {
        server.pending[failed]({ error: 'refused' });
        await requests[failed];
        await nextTurn();
        const standing = RECIPES.filter((_, i) => !order.slice(0, count + 1).includes(i));
        expect(data()).toEqual(
          standing.reduce((posts, recipe) => createNextState(posts, recipe), twoPosts()),
        );
      }
    },
  );

  test('a value that later updates changed and changed back stays', async () => {
    const { data, update } = await app(() => ({ liked: false }));
    const [first, second, third] = [true, false, true].map((liked) => update(() => ({ liked })));
    first.undo();
    expect(data()).toEqual({ liked: true });
    third.undo();
    second.undo();
    expect(data()).toEqual({ liked: false });
  });

  test('an entity that a later update edited goes only when both are undone', async () => {
    const { data, update } = await app(twoPosts);
    const added = update((posts) => adapter.addOne(posts, post('c')));
    const edited = update(edit('c', { votes: 1 }));
    added.undo();
    expect(data().byId.get('c')).toEqual(post('c', 1));
    edited.undo();
    expect(data()).toEqual(twoPosts());
  });

  test('what a refetch changed stays', async () => {
    const { server, data, update, fetch } = await app(twoPosts);
    const { undo } = update(edit('a', { votes: 1, title: 'mine' }));
    server.reply = () => entities(post('a', 9, 'mine'), post('c'));
    await fetch();
    undo();
    expect(data()).toEqual(entities(post('a', 9), post('c')));
  });

  test('an update that a subscriber makes in reply is a change of its own', async () => {
    const { store, data, update } = await app(() => ({ a: 0, b: 0 }));
    let reply;
    const unsubscribe = store.subscribe(() => {
      unsubscribe();
      reply = update((counts) => ({ ...counts, b: 1 }));
    });
    const { undo } = update((counts) => void counts.a++);
    undo();
    expect(data()).toEqual({ a: 0, b: 1 });
    reply.undo();
    expect(data()).toEqual({ a: 0, b: 0 });
  });

  test.each([
    ['argument', 2, 'posts'],
    ['endpoint', 1, 'other'],
  ])('updates under another %s are apart, even while the data is the same', async (_, ...place) => {
    const { data, update, fetch } = await app(() => 0);
    await fetch(...place);
    const here = update(() => 1);
    const there = update(() => 1, ...place);
    here.undo();
    expect([data(), data(...place)]).toEqual([0, 1]);
    there.undo();
    expect([data(), data(...place)]).toEqual([0, 0]);
  });

  test('undoing twice, or with nothing to take back, dispatches nothing', async () => {
    const { api, store, update } = await app(() => ({ n: 0 }));
    const twice = update(() => ({ n: 1 }));
    twice.undo();
    const overwritten = update(() => ({ n: 2 }));
    const dropped = update(() => ({ n: 1 }));
    const unloaded = update(() => ({ n: 1 }), 2);
    const state = store.getState();
    for (const { undo } of [twice, overwritten, unloaded]) undo();
    expect(store.getState()).toBe(state);

    store.dispatch(api.util.resetApiState());
    const reset = store.getState();
    dropped.undo();
    expect(store.getState()).toBe(reset);
  });

  test('it gives the patches, and heeds ifUnchanged, as RTK Query does', async () => {
    const { data, update } = await app(() => ({ a: 0, b: 0 }));
    const first = update((counts) => void counts.a++);
    const second = update((counts) => void counts.b++);
    expect(first.patches).toEqual([{ op: 'replace', path: ['a'], value: 1 }]);
    expect(first.inversePatches).toEqual([{ op: 'replace', path: ['a'], value: 0 }]);
    first.undo({ ifUnchanged: true });
    second.undo({ ifUnchanged: true });
    expect(data()).toEqual({ a: 1, b: 0 });
  });

  test('the provided tags follow the update and its undo, unless told not to', async () => {
    const providesTags = (posts) => posts.byId.toArray((_, id) => ({ type: 'Post', id }));
    const { api, store, update } = await app(twoPosts, { providesTags });
    const isProvided = (id) =>
      api.util.selectInvalidatedBy(store.getState(), [{ type: 'Post', id }]).length > 0;
    const add = (posts) => adapter.addOne(posts, post('c'));
    const { undo } = update(add);
    expect(isProvided('c')).toBe(true);
    undo();
    expect(isProvided('c')).toBe(false);
    store.dispatch(updateQueryData(api, 'posts', 1, add, false));
    expect(isProvided('c')).toBe(false);
  });

  test('the data of an update is let go with its undo', async () => {
    const { data, update } = await app(() => ({ items: SortedMap.empty() }));
    const refs = [1, 2, 3].map((n) => {
      update((cached) => void (cached.items = cached.items.set(0, n)));
      return new WeakRef(data().items);
    });
    expect(await survivors(refs, 1)).toEqual([2]);
    expect(data().items.get(0)).toBe(3);
  });

  test('bad arguments and a bare collection get a clear error, and nothing changes', async () => {
    const { api, store, update } = await app(() => SortedMap.of([1, 1]));
    const state = store.getState();
    for (const bad of [undefined, { util: {} }, { endpoints: {} }]) {
      expect(() => updateQueryData(bad, 'posts', 1, () => {})).toThrow(
        'updateQueryData: expected an api from createApi',
      );
    }
    expect(() => updateQueryData(api, 'toString', 1, () => {})).toThrow(
      'updateQueryData: expected the name of one of its endpoints, got "toString".',
    );
    expect(() => updateQueryData(api, 'posts', 1)).toThrow(
      'updateQueryData: expected the recipe to be a function',
    );
    expect(() => update((map) => map.set(2, 2))).toThrow(
      'updateQueryData: RTK Query cannot update a bare SortedMap. Have "posts" give an object',
    );
    expect(store.getState()).toBe(state);
  });
});

test("with reconcile as an endpoint's merge, a refetch changes only what differs", async () => {
  const { server, data, fetch } = await app(twoPosts, { merge: reconcile });
  const first = data();
  await fetch();
  expect(data()).toBe(first);

  server.reply = () => entities(post('a', 1), post('b'));
  await fetch();
  expect(data()).toEqual(server.reply());
  expect(data().sorted.first()).toBe(first.byId.get('b'));
  expect(first.byId.diff(data().byId)).toHaveLength(1);
});
