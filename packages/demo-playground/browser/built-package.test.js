import { expect } from 'vitest';
import { test } from './support/test.js';

// The browser loads dist/esm as it is, with no bundler and no Node globals. The function is passed
// as text because Vitest would rewrite its dynamic imports.
const EXERCISE = `(async () => {
  const { Order, SortedMap, SortedMultiset, SortedSet } = await import('/esm/index.js');
  const { toSvg, validate } = await import('/esm/inspect.js');
  const { memoReduce } = await import('/esm/memo.js');
  const { merge } = await import('/esm/merge.js');
  const { UndoHistory } = await import('/esm/history.js');
  const { createCodec } = await import('/esm/codec.js');
  const { createSortedEntityAdapter } = await import('/esm/redux.js');

  const squares = SortedMap.from(Array.from({ length: 1000 }, (_, n) => [n, n * n]));
  const fewer = squares.delete(500);
  validate(fewer);
  const codec = createCodec();
  const loaded = codec.parse(codec.stringify(UndoHistory.of(squares).push(fewer)));
  const total = memoReduce({ empty: 0, of: (value) => value, combine: (a, b) => a + b });
  const adapter = createSortedEntityAdapter({ sortComparer: Order.by((item) => item.rank) });
  const state = adapter.addMany(adapter.getInitialState(), [{ id: 'a', rank: 2 }, { id: 'b', rank: 1 }]);
  const picture = new DOMParser().parseFromString(toSvg(SortedSet.of('<b>')), 'image/svg+xml');

  return {
    floor: fewer.floorKey(500),
    undone: loaded.present.diff(loaded.undo().present),
    total: total(squares.range({ gte: 1, lte: 3 })),
    merged: merge(squares, fewer, squares.delete(1)).size,
    repeats: SortedMultiset.of(2, 1, 2).count(2),
    iteratorHelpers: squares.values().drop(2).take(2).toArray(),
    builtInUnion: [...new Set([3]).union(SortedSet.of(2, 1))],
    ids: adapter.getSelectors().selectIds(state),
    drawn: picture.querySelector('parsererror, b') ? 'broken' : picture.documentElement.textContent,
  };
})()`;

test('the built package loads and works in Chromium', async ({ page }) => {
  await page.goto('/blank.html');
  expect(await page.evaluate(EXERCISE)).toEqual({
    floor: 499,
    undone: [{ type: 'add', key: 500, value: 250_000 }],
    total: 14,
    merged: 998,
    repeats: 2,
    iteratorHelpers: [4, 9],
    builtInUnion: [3, 1, 2],
    ids: ['b', 'a'],
    drawn: expect.stringContaining('<b>'),
  });
});

test.for([
  ['SortedMap.of([1, "a"])', 'SortedMap', [[1, 'a']]],
  ['SortedSet.of(1, 2).reversed()', 'SortedSet', [2, 1]],
  ['SortedMultiset.of(1, 1)', 'SortedMultiset', [1, 1]],
  ['SortedSet.builder().add(1)', 'SortedSetBuilder', [1]],
  ['SortedMap.of([1, "a"]).keys()', 'SortedIterator', [1]],
  ['UndoHistory.of(1)', 'UndoHistory', expect.objectContaining({ states: [1] })],
])('the console names %s, and has its entries two clicks away', async (example, { page }) => {
  const [source, name, entries] = example;
  await page.goto('/blank.html');
  // The calls that DevTools makes to show a value, to open it, and to read one of its getters.
  const tools = await page.context().newCDPSession(page);
  const { result: shown } = await tools.send('Runtime.evaluate', {
    expression: `(async () => {
      const { SortedMap, SortedMultiset, SortedSet } = await import('/esm/index.js');
      const { UndoHistory } = await import('/esm/history.js');
      return ${source};
    })()`,
    awaitPromise: true,
  });
  const { objectId } = shown;
  const opened = await tools.send('Runtime.getProperties', {
    objectId,
    accessorPropertiesOnly: true,
  });
  const read = await tools.send('Runtime.callFunctionOn', {
    objectId,
    functionDeclaration: 'function () { return this["[[Entries]]"]; }',
    returnByValue: true,
  });

  expect(shown.description).toBe(name);
  expect(opened.result.map((property) => property.name)).toContain('[[Entries]]');
  expect(read.result.value).toEqual(entries);
});
