import { QueryClient, QueryObserver } from '@tanstack/query-core';
import { produce } from 'immer';
import { Order, SortedMap, SortedMultiset, SortedSet } from 'sortwood';
import { UndoHistory } from 'sortwood/history';
import { memoMap } from 'sortwood/memo';
import { reconcile } from 'sortwood/merge';
import { createSortedEntityAdapter } from 'sortwood/redux';
import { expect, test, vi } from 'vitest';
import { caseBlind, integers } from '../../lib-core/test/support/keys.js';
import { VALUES } from './values.js';

test.each(Object.keys(VALUES).filter((name) => name !== 'a map in an array'))(
  '%s is kept if its contents are the same',
  (name) => {
    const previous = VALUES[name](1);
    expect(reconcile(previous, VALUES[name](1))).toBe(previous);
    const changed = reconcile(previous, VALUES[name](2));
    expect(changed).not.toBe(previous);
    expect(reconcile(changed, VALUES[name](2))).toBe(changed);
  },
);

test('an array keeps its equal items, by index', () => {
  const previous = [{ n: 1 }, { n: 2 }];
  const longer = reconcile(previous, [{ n: 1 }, { n: 3 }, undefined]);
  expect(longer).toEqual([{ n: 1 }, { n: 3 }, undefined]);
  expect(longer[0]).toBe(previous[0]);
  expect(reconcile(previous, [{ n: 1 }])).toEqual([{ n: 1 }]);
  expect(reconcile(previous, { length: 0 })).toEqual({ length: 0 });
});

test('a key is the previous one unless it is spelled another way', () => {
  const map = (key) => SortedMap.from([[key, 1]], { compare: caseBlind });
  expect(reconcile(map('oak'), map('Oak')).firstKey()).toBe('Oak');
  const dated = SortedMap.of([new Date(1), 1]);
  expect(reconcile(dated, SortedMap.of([new Date(1), 2])).firstKey()).toBe(dated.firstKey());
});

test('a collection in another order keeps that order, and the previous values', () => {
  const compare = Order.reverse();
  const previous = SortedMap.of([1, {}], [2, {}]);
  const map = reconcile(
    previous,
    SortedMap.from(
      [
        [1, {}],
        [3, {}],
      ],
      { compare },
    ),
  );
  expect(map.toArray((_, key) => key)).toEqual([3, 1]);
  expect(map.get(1)).toBe(previous.get(1));

  const dates = SortedSet.of(new Date(1));
  const set = reconcile(dates, SortedSet.from([new Date(1)], { compare }));
  expect(set.compare).toBe(compare);
  expect(set.first()).toBe(dates.first());
  expect(reconcile(SortedMultiset.of(1), SortedMultiset.from([1], { compare })).compare).toBe(
    compare,
  );
});

test("an adapter's state takes the next order, with the previous entities", () => {
  const stateBy = (sortComparer) =>
    createSortedEntityAdapter({ sortComparer }).getInitialState({}, [{ id: 1 }, { id: 2 }]);
  const previous = stateBy((a, b) => a.id - b.id);
  const { sorted } = reconcile(
    previous,
    stateBy((a, b) => b.id - a.id),
  );
  expect(sorted.toArray()).toEqual([{ id: 2 }, { id: 1 }]);
  expect(sorted.first()).toBe(previous.byId.get(2));
  expect(reconcile(previous, { ...previous, sorted: 1 }).sorted).toBe(1);
});

test('a history has the next steps, and a present made of the previous one', () => {
  const previous = UndoHistory.of({ kept: {}, n: 1 });
  const history = reconcile(previous, UndoHistory.of({ kept: {}, n: 1 }).push({ kept: {}, n: 2 }));
  expect([history.present.n, history.undo().present.n]).toEqual([2, 1]);
  expect(history.present.kept).toBe(previous.present.kept);
  expect(reconcile(previous, SortedSet.of(1))).toEqual(SortedSet.of(1));
});

test('the previous data may be an Immer draft', () => {
  const previous = { list: [{ n: 1 }, { n: 2 }] };
  let result;
  produce(previous, (draft) => void (result = reconcile(draft.list, [{ n: 1 }])));
  expect(result[0]).toBe(previous.list[0]);
  expect(produce(previous, (draft) => reconcile(draft, structuredClone(previous)))).toBe(previous);
});

test('a cycle is an error', () => {
  const cycle = () => {
    const list = [];
    list.push(list);
    return list;
  };
  expect(() => reconcile(cycle(), cycle())).toThrow(
    new RangeError('reconcile: the state has a cycle, or is nested more than 500 deep.'),
  );
});

test("as TanStack Query's structuralSharing, a refetch costs observers only what changed", async () => {
  const rows = integers(0, 500).map((id) => ({ id, title: 'old' }));
  const client = new QueryClient();
  const observer = new QueryObserver(client, {
    queryKey: ['rows'],
    queryFn: async () => SortedMap.from(structuredClone(rows).map((row) => [row.id, row])),
    structuralSharing: reconcile,
    notifyOnChangeProps: ['data'],
  });
  const listener = vi.fn();
  const unsubscribe = observer.subscribe(listener);
  const titleOf = vi.fn((row) => row.title);
  const titles = memoMap(titleOf);

  const first = (await observer.refetch()).data;
  titles(first);
  expect((await observer.refetch()).data).toBe(first);
  expect(listener).toHaveBeenCalledTimes(1);

  rows[7].title = 'new';
  titleOf.mockClear();
  expect(titles((await observer.refetch()).data).get(7)).toBe('new');
  expect(titleOf).toHaveBeenCalledTimes(1);
  expect(listener).toHaveBeenCalledTimes(2);
  unsubscribe();
  client.clear();
});
