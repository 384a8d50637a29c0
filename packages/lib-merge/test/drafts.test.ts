import { enableMapSet, freeze, immerable, produce } from 'immer';
import { SortedMap } from 'sortwood';
import { UndoHistory } from 'sortwood/history';
import { merge, reconcile } from 'sortwood/merge';
import { describe, expect, test } from 'vitest';

enableMapSet();

const base = produce({ a: { n: 0 }, b: { n: 0 }, list: [{}], map: SortedMap.empty() }, () => {});
const theirs = { ...base, b: { n: 1 }, map: base.map.set(1, 1) };

test('drafts can be merged into, changed or not', () => {
  const returned = produce(base, (draft) => merge(base, draft, theirs));
  expect(returned).toEqual(theirs);
  expect(returned.a).toBe(base.a);

  const assigned = produce(base, (draft) => {
    draft.a.n = 5;
    draft.list.push(1);
    Object.assign(draft, merge(base, draft, theirs));
  });
  expect(assigned).toEqual({ ...theirs, a: { n: 5 }, list: [{}, 1] });
});

test('no draft is in the result where the reducer touched nothing', () => {
  let merged;
  produce(base, (draft) => void (merged = merge(base, { ...theirs }, draft)));
  expect(merged).toEqual(theirs);
  produce(base, (draft) => void (merged = merge(base, draft, { ...theirs, list: [{}] })));
  expect(merged.list).toBe(base.list);
});

class Box {
  [immerable] = true;
  inner = { n: 0 };
}

describe.each([
  ['an object', () => ({ inner: { n: 0 } }), (holder) => holder.inner],
  ['an array', () => [{ n: 0 }], (holder) => holder[0]],
  ['a Map', () => new Map([['k', { n: 0 }]]), (holder) => holder.get('k')],
  ['a Set', () => new Set([{ n: 0 }]), (holder) => [...holder][0]],
  ['an immerable class', () => new Box(), (holder) => holder.inner],
])('a draft of %s', (_, make, innerOf) => {
  const empty = SortedMap.empty();
  const other = { other: 1 };
  const [a, b] = [1, 2].map((n) => empty.set(0, n));

  describe.each(
    Object.entries({
      'is mine': (draft) => merge({}, draft, other).held,
      'is mine, with nothing to change': (draft) => merge(other, draft, other).held,
      'is theirs': (draft) => merge({}, other, draft).held,
      'is in a copy of mine': (draft) => merge({}, { ...draft }, other).held,
      'is deep in their entry': ({ held }) =>
        merge(empty, empty, empty.set(0, { deep: [held] })).get(0).deep[0],
      'is what onConflict gives': ({ held }) =>
        merge(empty, a, b, { onConflict: () => held }).get(0),
      'is in their present': (draft) =>
        merge(UndoHistory.of({}), UndoHistory.of(other), UndoHistory.of(draft)).present.held,
      'is reconciled': (draft) => reconcile({}, draft).held,
    }),
  )('that %s', (_, call) => {
    test('outlasts the reducer, with its edits', () => {
      let result;
      const next = produce(freeze({ held: make() }, true), (draft) => {
        innerOf(draft.held).n = 1;
        result = call(draft);
      });
      expect(result).toStrictEqual(next.held);
    });

    test('gives the very object that it was drafted from, if it was only read', () => {
      const held = make();
      let result;
      produce({ held }, (draft) => {
        expect(innerOf(draft.held).n).toBe(0);
        result = call(draft);
      });
      expect(result).toBe(held);
    });
  });
});

test('a draft gives its frozen base under the minified names of a production build too', () => {
  const original = Object.freeze({ n: 0 });
  const state = { o: {}, t: original };
  const draft = Object.defineProperty({ n: 0 }, Symbol.for('immer-state'), { value: state });
  expect(merge(1, draft, 1)).toBe(original);
});

test('a value that is added whole may have a cycle', () => {
  const node = {};
  node.self = node;
  expect(merge({}, {}, { node }).node).toBe(node);
});
