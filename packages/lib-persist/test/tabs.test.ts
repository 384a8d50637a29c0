import { describe, expect, test, vi } from 'vitest';
import { Order, SortedMap, SortedSet } from 'sortwood';
import { createCodec } from 'sortwood/codec';
import { UndoHistory } from 'sortwood/history';
import { entities, fullHistory, LONG, retitle, step } from './support/states.js';
import { memoryStorage, open, openTab, reopened } from './support/storages.js';

async function twoTabs(initial, options = {}) {
  const storage = memoryStorage();
  const a = await openTab(storage, { initial, ...options });
  await a.edit((state) => state);
  return { storage, a, b: await openTab(storage, options) };
}

const set = (fields) => (state) => ({ ...state, ...fields });

test('tabs that start from empty storage merge over the initial state', async () => {
  const storage = memoryStorage();
  const a = await openTab(storage, { initial: SortedSet.of(1, 2) });
  const b = await openTab(storage, { initial: SortedSet.of(1, 2) });
  await Promise.all([a.edit((ids) => ids.delete(1)), b.edit((ids) => ids.add(3))]);
  await storage.ring();
  expect([a.state, b.state, await reopened(storage)]).toEqual(Array(3).fill(SortedSet.of(2, 3)));
});

test('with no initial state, what both tabs made is joined', async () => {
  const storage = memoryStorage();
  const [a, b] = [await openTab(storage), await openTab(storage)];
  await Promise.all([a.edit(() => SortedSet.of(1)), b.edit(() => SortedSet.of(2))]);
  await storage.ring();
  expect([a.state, b.state]).toEqual([SortedSet.of(1, 2), SortedSet.of(1, 2)]);
});

test('hearing causes no write, even in a store that wraps its state anew', async () => {
  const { storage, a, b } = await twoTabs({ ids: SortedSet.of(1) });
  b.stopHearing();
  b.saved.subscribe((update) => b.saved.save({ ...(b.state = update({ ...b.state })) }));
  await a.edit(({ ids }) => ({ ids: ids.add(2) }));
  await storage.ring();
  await b.saved.close();
  expect([b.state.ids.toArray(), storage.writes.length]).toEqual([[1, 2], 2]);
});

test("undo takes back a tab's own step alone, and the last writer's steps are stored", async () => {
  const { storage, a, b } = await twoTabs(UndoHistory.of(SortedSet.of('ash')));
  await a.edit(step((trees) => trees.add('birch'), 'by a'));
  await b.edit(step((trees) => trees.add('cedar'), 'by b'));
  await storage.ring();
  expect(await reopened(storage)).toEqual(b.state);
  expect([a.state.labelAt(1), b.state.labelAt(1)]).toEqual(['by a', 'by b']);
  await a.edit((history) => history.undo());
  await storage.ring();
  expect(b.state.present.toArray()).toEqual(['ash', 'cedar']);
  expect(b.state.undo().present.toArray()).toEqual(['ash']);
  expect(await reopened(storage)).toEqual(a.state);
});

describe('changes that are not yet heard', () => {
  async function deaf() {
    const tabs = await twoTabs({ a: 0, b: 0 });
    const updates = [];
    tabs.b.stopHearing();
    tabs.b.saved.subscribe((update) => updates.push(update));
    await tabs.a.edit(set({ a: 1 }));
    await tabs.storage.ring();
    return { ...tabs, updates };
  }

  test('are kept by later saves, and can be taken back once heard', async () => {
    const { storage, b, updates } = await deaf();
    for (const value of [1, 2]) await b.edit(set({ b: value }));
    expect(await reopened(storage)).toEqual({ a: 1, b: 2 });
    await b.edit((state) => ({ ...updates[0](state), a: 0 }));
    expect(await reopened(storage)).toEqual({ a: 0, b: 2 });
  });

  test('are added to a state that is newer than the last save', async () => {
    const { storage, b, updates } = await deaf();
    const state = updates[0]({ a: 0, b: 5 });
    await b.saved.flush();
    expect([state, await reopened(storage)]).toEqual([
      { a: 1, b: 5 },
      { a: 1, b: 0 },
    ]);
    await b.edit(() => state);
    expect(await reopened(storage)).toEqual(state);
  });

  test('come alike from an update that is called twice, and never from an older one', async () => {
    const { storage, a, b, updates } = await deaf();
    await a.edit(set({ a: 2 }));
    await storage.ring();
    const heard = updates[1](b.state);
    expect([heard, updates[1](b.state)]).toEqual(Array(2).fill({ a: 2, b: 0 }));
    expect(updates[0](heard)).toBe(heard);
  });

  test('may be heard in the middle of a write', async () => {
    const { storage, a, b, updates } = await deaf();
    storage.beforeWrite = () => b.saved.save((b.state = updates[0](b.state)));
    await b.edit(set({ b: 1 }));
    storage.beforeWrite = undefined;
    await a.edit(set({ a: 2 }));
    await b.edit(set({ b: 2 }));
    expect(await reopened(storage)).toEqual({ a: 2, b: 2 });
  });

  test.each([false, true])(
    'do not bring back a failed write that was stored, with another after it: %s',
    async (isFollowed) => {
      const { storage, a, b, updates } = await deaf();
      storage.afterWrite = () => Promise.reject(new Error('No answer.'));
      await expect(b.edit(set({ b: 1 }))).rejects.toThrow('No answer.');
      storage.afterWrite = undefined;
      b.saved.save({ a: 0, b: 0 });
      updates[0]({ a: 0, b: 0 });
      if (isFollowed) await a.edit(set({ a: 2 }));
      await b.saved.close();
      expect(await reopened(storage)).toEqual({ a: isFollowed ? 2 : 1, b: 0 });
    },
  );

  test('reach a subscriber that comes late, and none that has left', async () => {
    const { b } = await deaf();
    const gone = vi.fn();
    b.saved.subscribe(gone)();
    const update = await new Promise<(state) => unknown>((resolve) => b.saved.subscribe(resolve));
    expect(update(b.state)).toEqual({ a: 1, b: 0 });
    expect(gone).not.toHaveBeenCalled();
  });
});

test('a flush with nothing to write still reads', async () => {
  const { a, b } = await twoTabs({ a: 0 });
  await a.edit(set({ a: 1 }));
  await b.saved.flush();
  expect(b.state).toEqual({ a: 1 });
});

test('a tab hears what was saved while it was opening', async () => {
  const { storage, a } = await twoTabs({ a: 0 });
  function connect(onChange) {
    const { transact, close } = storage.connect(onChange);
    const thenEdit = (work) =>
      transact(work).finally(() => a.state.a || a.edit(set({ a: 1 })).then(onChange));
    return { transact: thenEdit, close };
  }
  const c = await openTab({ connect });
  await expect.poll(() => c.state).toEqual({ a: 1 });
});

test('a subscriber that throws is reported, and holds up nothing', async () => {
  const { storage, a, b } = await twoTabs({ a: 0, b: 0 });
  b.saved.subscribe(() => JSON.parse('?'));
  await a.edit(set({ a: 1 }));
  await b.edit(set({ b: 1 }));
  expect(b.saved.errors).toEqual([expect.stringContaining('were not taken in')]);
  expect([b.state, await reopened(storage)]).toEqual(Array(2).fill({ a: 1, b: 1 }));
});

test.each([
  [undefined, 20],
  ['theirs', 11],
  [({ base, mine, theirs }) => mine + theirs - base, 21],
])('a conflict under %o ends as %d in both tabs', async (onConflict, n) => {
  const { storage, a, b } = await twoTabs({ n: 10 }, { onConflict });
  await a.edit(set({ n: 11 }));
  await b.edit(set({ n: 20 }));
  await storage.ring();
  expect([a.state, b.state, await reopened(storage)]).toEqual([{ n }, { n }, { n }]);
});

test('an onConflict that throws fails the save, and loses neither side', async () => {
  const onConflict = vi.fn(() => JSON.parse('?'));
  const { storage, a, b } = await twoTabs({ n: 0, a: 0 }, { onConflict });
  await a.edit(set({ n: 1, a: 1 }));
  await expect(b.edit(set({ n: 2 }))).rejects.toThrow('not saved');
  onConflict.mockReturnValue(3);
  await b.saved.flush();
  expect(await reopened(storage)).toEqual({ n: 3, a: 1 });
});

test('a tab behind a fold merges, and keeps the objects that nobody changed', async () => {
  const { storage, a, b } = await twoTabs(fullHistory(200, 10));
  const untouched = b.state.present.get(150);
  await a.edit(step(retitle(1, LONG.repeat(3))));
  expect(storage.texts).toHaveLength(1);
  await b.edit(step(retitle(2, 'By b')));
  expect(b.state.present.get(1).title).toBe(LONG.repeat(3));
  expect(b.state.present.get(150)).toBe(untouched);
  expect(await reopened(storage)).toEqual(b.state);
});

test('beside another tab, a state is still saved exactly', async () => {
  const bare = Object.assign(Object.create(null), { ids: SortedSet.of(1), ['__proto__']: 1 });
  const docs = SortedMap.of(['doc', UndoHistory.of(entities(3))]);
  const { storage, a, b } = await twoTabs({ map: entities(3), bare, docs, pad: '' });
  const inDoc = (change) => (state) => ({ ...state, docs: state.docs.update('doc', change) });
  await a.edit((state) => ({ ...inDoc(step(retitle(0, 'By a'), 'by a'))(state), pad: LONG }));
  await storage.ring();
  for (const change of [
    inDoc(step(retitle(1, 'By b'), 'by b')),
    inDoc((history) => history.push(history.present.delete(2), { group: 'drag' })),
    (state) => ({ ...state, map: SortedMap.from(state.map, { compare: Order.reverse() }) }),
    (state) => ({ ...state, map: state.map.keySet(), added: UndoHistory.of(1).push(2) }),
    (state) => ({
      ...state,
      bare: Object.assign(Object.create(null), state.bare, {
        ids: state.bare.ids.add(2).delete(1),
      }),
    }),
  ]) {
    await b.edit(change);
    const [found, { map, ...rest }] = [await reopened(storage), b.state];
    expect(found.map.toArray()).toEqual(map.toArray());
    expect(found).toMatchObject(rest);
    expect(Object.getPrototypeOf(found.bare)).toBeNull();
  }
});

describe('a tab stops saving, and says so once,', () => {
  async function expectStopped(storage, tab, cause) {
    const texts = [...storage.texts];
    await storage.ring();
    for (const n of [1, 2]) await expect(tab.edit(set({ n }))).rejects.toThrow(cause);
    await storage.ring();
    expect(tab.saved.errors).toEqual([expect.stringMatching(`saving has stopped.*${cause}`)]);
    expect(storage.texts).toEqual(texts);
  }

  test('when it meets a newer version', async () => {
    const { storage, a } = await twoTabs({ n: 0 });
    await open(storage, { version: 1, migrate: set({ m: 0 }) });
    await expectStopped(storage, a, 'version 1, which is newer');
  });

  test('when its storage is cleared', async () => {
    const { storage, a } = await twoTabs({ n: 0 });
    await storage.clear();
    await expectStopped(storage, a, 'cleared');
  });

  test('when its storage is cleared and then used again', async () => {
    const { storage, a } = await twoTabs({ n: 0 });
    await storage.clear();
    await (await openTab(storage)).edit(() => ({ n: 0 }));
    await expectStopped(storage, a, 'cleared');
  });
});

test('what an old tab saves during a migration is migrated too', async () => {
  const { storage, a } = await twoTabs({ n: 0 });
  async function migrate({ n }) {
    if (n === 0) await a.edit(set({ n: 1 }));
    return { count: n };
  }
  expect(await reopened(storage, { version: 1, migrate })).toEqual({ count: 1 });
});

test('of two tabs that migrate at once, one stores its result and both have it', async () => {
  const { storage } = await twoTabs({ n: 0 });
  let runs = 0;
  const options = { version: 1, migrate: () => ({ run: ++runs }) };
  const states = await Promise.all([reopened(storage, options), reopened(storage, options)]);
  expect([states, storage.writes.length]).toEqual([[{ run: 1 }, { run: 1 }], 2]);
});

test('a newer tab migrates what an older one put in the empty storage first', async () => {
  const storage = memoryStorage();
  const migrate = ({ n }) => ({ count: n, mine: 0 });
  const newer = await openTab(storage, { initial: migrate({ n: 0 }), version: 1, migrate });
  await (await openTab(storage)).edit(() => ({ n: 5 }));
  await newer.edit(set({ mine: 1 }));
  expect(await reopened(storage, { version: 1 })).toEqual({ count: 5, mine: 1 });
});

test('a new order is saved beside changes that the tab has not heard', async () => {
  const storage = memoryStorage();
  const initial = SortedMap.of([1, 'ash']);
  const [a, b] = [await openTab(storage, { initial }), await openTab(storage, { initial })];
  b.stopHearing();
  await a.edit((map) => map.set(2, 'oak'));
  await b.edit((map) => map.set(3, 'yew'));
  await b.edit((map) => map.reversed().toSortedMap());
  expect([...(await reopened(storage)).keys()]).toEqual([3, 2, 1]);
});

test("a value of a type with no equals is unchanged by another tab's fold", async () => {
  const pattern = {
    is: (value) => value instanceof RegExp,
    save: ({ source }) => source,
    load: (source) => new RegExp(source),
  };
  const storage = memoryStorage();
  const options = {
    codec: createCodec({ types: { pattern } }),
    initial: UndoHistory.of({ stepped: /old/, edited: /old/, padding: '' }),
    onConflict: 'theirs',
  };
  const [a, b] = [await openTab(storage, options), await openTab(storage, options)];
  await b.edit(step((state) => ({ ...state, stepped: /new/ })));
  await storage.ring();
  await a.edit(step((state) => ({ ...state, padding: LONG })));
  expect(storage.texts).toHaveLength(1);
  await b.edit(step((state) => ({ ...state, edited: /new/ })));
  expect((await reopened(storage, options)).present.edited).toEqual(/new/);
  expect(b.state.undo(2).present).toEqual({ stepped: /old/, edited: /old/, padding: LONG });
});
