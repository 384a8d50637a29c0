import { setTimeout as nextTurn } from 'node:timers/promises';
import { createCodec } from 'sortwood/codec';
import { UndoHistory } from 'sortwood/history';
import { merge, reconcile } from 'sortwood/merge';
import { createSortedEntityAdapter } from 'sortwood/redux';
import { describe, expect, test, vi } from 'vitest';
import { liveBytes, survivors } from '../../lib-core/test/support/garbage.js';

const upTo = (length) => Array.from({ length }, (_, index) => index);
const entitiesOf = (length, first = 0) =>
  upTo(length).map((index) => ({ id: first + index, rank: ((first + index) * 7919) % 10_007 }));
const byRank = (a, b) => a.rank - b.rank;
const moved = (adapter, state, id) => adapter.updateOne(state, { id, changes: { rank: -id - 1 } });

describe('the sortComparer is asked about once for each comparison', () => {
  let asked = 0;
  const todos = createSortedEntityAdapter({ sortComparer: (a, b) => (asked++, byRank(a, b)) });
  const askedBy = (work) => ((asked = 0), work(), asked);
  const full = todos.getInitialState({}, entitiesOf(20_000));

  test('in a sort, after which each pair of neighbours is checked both ways', () => {
    const calls = askedBy(() => todos.setAll(todos.getInitialState(), entitiesOf(20_000)));
    expect(calls).toBeLessThan(20_000 * (Math.log2(20_000) + 2));
  });

  test('in a search', () => {
    const calls = askedBy(() => todos.addMany(full, entitiesOf(100, 20_000)));
    expect(calls).toBeLessThan(100 * (Math.log2(20_000) + 7));
  });
});

describe('a write to a state that the adapter did not make', () => {
  const todos = createSortedEntityAdapter({ sortComparer: byRank });
  const codec = createCodec({ comparators: todos.comparators });
  // A long line of single writes, none of which has seen more than its own path.
  const base = upTo(1000).reduce(
    (state, index) => moved(todos, state, index * 20),
    todos.getInitialState({}, entitiesOf(20_000)),
  );
  const [mine, theirs] = [1, 2].map((id) =>
    todos.updateOne(base, { id: 7, changes: { [id]: [] } }),
  );

  test.each(
    Object.entries({
      merge: () => merge(base, mine, theirs),
      undo: () =>
        UndoHistory.of(base)
          .push(mine)
          .absorb(merge(base, mine, theirs))
          .undo().present,
      reconcile: () => reconcile(base, codec.parse(codec.stringify(mine))),
      'a whole text': () => codec.journal().read(codec.journal().write(mine)),
      'many texts'() {
        const [writer, reader] = [codec.journal(), codec.journal()];
        const states = [base, ...upTo(50).map((id) => moved(todos, base, id * 400)), mine];
        return states.map((state) => reader.read(writer.write(state))).at(-1);
      },
      'a reply to its own text'() {
        const [here, there] = [codec.journal(), codec.journal()];
        const received = there.read(here.write(base));
        return here.read(there.write(todos.updateOne(received, { id: 7, changes: { 1: [] } })));
      },
    }),
  )('looks at no other entity after %s, yet what is new is frozen', (_, make) => {
    const state = make();
    const isFrozen = vi.spyOn(Object, 'isFrozen');
    const next = moved(todos, state, 3);
    const looks = isFrozen.mock.calls.length;
    isFrozen.mockRestore();
    expect(looks).toBeGreaterThan(0);
    expect(looks).toBeLessThan(30);
    const entity = next.byId.get(7);
    expect(next.sorted.find(({ id }) => id === 7)).toBe(entity);
    expect([entity, ...Object.values(entity)].every(Object.isFrozen)).toBe(true);
  });
});

describe('a history keeps no selector’s result alive', () => {
  const todos = createSortedEntityAdapter({ sortComparer: byRank });

  test('500 steps over 100,000 entities, with selectAll after each, take under 20 MB', () => {
    const { selectAll } = todos.getSelectors();
    let history = UndoHistory.of(todos.getInitialState({}, entitiesOf(100_000)), { limit: 500 });
    const before = liveBytes();
    for (const id of upTo(500)) {
      history = history.push(moved(todos, history.present, id));
      expect(selectAll(history.present)[0].id).toBe(id);
    }
    expect(liveBytes() - before).toBeLessThan(20e6);
    expect(history.length).toBe(501);
  });

  test.each(['selectAll', 'selectIds', 'selectEntities', 'selectByIds'])(
    'only the last of %s stays',
    async (name) => {
      const select = todos.getSelectors()[name];
      const ids = upTo(300);
      const versions = [todos.getInitialState({}, entitiesOf(300))];
      for (const id of upTo(20)) versions.push(moved(todos, versions.at(-1), id + 1));
      const refs = versions.map((state) => new WeakRef(select(state, ids)));
      expect(await survivors(refs, 1)).toEqual([20]);
      expect(select(versions[20], ids)).toBe(refs[20].deref());
    },
  );

  test('but one selector still serves several long lists', async () => {
    const { selectAll } = todos.getSelectors();
    const first = todos.getInitialState({}, entitiesOf(60_000));
    const lists = [first, ...[1, 2, 3].map((id) => moved(todos, first, id))];
    const held = lists.map((list) => selectAll(list));
    await nextTurn();
    const results = lists.map((list) => selectAll(list));
    await nextTurn();
    expect(lists.every((list, index) => selectAll(list) === results[index])).toBe(true);
    expect(held[0]).toBe(results[0]);
  });
});
