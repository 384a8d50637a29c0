import { createCodec } from 'sortwood/codec';
import { UndoHistory } from 'sortwood/history';
import { validate } from 'sortwood/inspect';
import { createSortedEntityAdapter } from 'sortwood/redux';
import { describe, expect, test } from 'vitest';
import { range, scattered } from './support/codec.js';
import { routesOf } from './support/types.js';

function release(sortComparer) {
  const adapter = createSortedEntityAdapter({ name: 'todos', sortComparer });
  return { adapter, codec: createCodec({ comparators: adapter.comparators }) };
}

const old = release((a, b) => a.due - b.due);
const ids = (set) => (validate(set), [...set].map(({ id }) => id));
const ascending = (set) => ids(set).sort((a, b) => a - b);
const stateOf = (todos) => old.adapter.setAll(old.adapter.getInitialState(), todos);
const first = stateOf(range(200, (id) => ({ id, due: -id, size: id % 3 ? id % 7 : undefined })));
const second = old.adapter.updateOne(old.adapter.removeOne(first, 5), {
  id: 9,
  changes: { due: 1 },
});

describe.each([
  ['gives NaN', (a, b) => a.priority - b.priority],
  ['throws', (a, b) => a.priority.localeCompare(b.priority)],
])('under a sortComparer that %s on the saved entities', (_, sortComparer) => {
  const next = release(sortComparer);

  test.each(Object.keys(routesOf(old.codec)))('%s loads every version by id', (route) => {
    const state = [UndoHistory.of(first).push(second), first.sorted.reversed()];
    const [history, reversed] = routesOf(old.codec, next.codec)[route](state);
    expect(ids(history.at(0).sorted)).toEqual(range(200));
    expect(ids(history.present.sorted)).toEqual(range(200).toSpliced(5, 1));
    expect(ids(reversed)).toEqual(range(200).reverse());

    // Saved again as they are, they are still in the order that their name gives.
    const [again, reversedAgain] = routesOf(next.codec, old.codec)[route]([history, reversed]);
    expect(ids(again.present.sorted)).toEqual(ids(second.sorted));
    expect(ids(reversedAgain)).toEqual(ids(first.sorted.reversed()));
  });

  test('wide ranges load by id too', () => {
    const views = scattered(stateOf(range(8000, (id) => ({ id, due: -id }))).sorted, 50);
    const text = old.codec.stringify(views);
    expect(text).toContain('"join"');
    expect(ids(next.codec.parse(text).at(-1))).toEqual(ascending(views.at(-1)));
  });
});

test('a version on which it throws may follow one on which it does not', () => {
  const next = release((a, b) => b.priority - a.priority);
  const good = stateOf(range(200, (id) => ({ id, due: id, priority: id })));
  const bad = old.adapter.addOne(good, { id: 200, due: 0 });
  const loaded = next.codec.parse(old.codec.stringify([good, bad, old.adapter.removeOne(bad, 0)]));
  expect(loaded.map(({ sorted }) => ids(sorted))).toEqual([
    range(200).reverse(),
    range(201),
    range(201).slice(1),
  ]);
});

test.each([
  ['throws', (a, b) => a.priority.localeCompare(b.priority)],
  ['is another order', (a, b) => b.due - a.due],
  ['is no order on these entities', (a, b) => (a.size > b.size) - (a.size < b.size)],
])('journals stay in step where the sortComparer of one %s', (_, sortComparer) => {
  const journals = [old.codec.journal(), release(sortComparer).codec.journal()];
  let mine = first;
  let theirs = journals[1].read(journals[0].write(mine));
  for (let id = 0; id < 60; id++) {
    mine = old.adapter.updateOne(mine, { id: id * 3 + 1, changes: { due: id } });
    theirs = journals[1].read(journals[0].write(mine));
  }
  const sorted = theirs.sorted.delete(theirs.byId.get(4));
  const text = journals[1].write({ byId: theirs.byId.delete(4), sorted });
  expect(text.length).toBeLessThan(400);
  expect([...journals[0].read(text).sorted]).toEqual([...old.adapter.removeOne(mine, 4).sorted]);
  expect(new Set(theirs.sorted)).toEqual(new Set(theirs.byId.values()));
});

test('the adapter sorts again at its next write', () => {
  const { adapter, codec } = release((a, b) => a.priority - b.priority);
  const loaded = codec.parse(old.codec.stringify(first));
  const migrated = adapter.updateMany(
    loaded,
    range(200, (id) => ({ id, changes: { priority: -id } })),
  );
  expect(ids(codec.parse(codec.stringify(migrated)).sorted)).toEqual(range(200).reverse());
});
