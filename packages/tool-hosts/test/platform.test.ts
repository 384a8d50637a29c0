import { Console } from 'node:console';
import { PassThrough } from 'node:stream';
import { SortedMap, SortedMultiset, SortedSet } from 'sortwood';
import { UndoHistory } from 'sortwood/history';
import { describe, expect, test } from 'vitest';
import { kinds } from './support/values.js';

function deepFreeze(value) {
  if (typeof value !== 'object' || value === null) return value;
  for (const key of Reflect.ownKeys(value)) deepFreeze(value[key]);
  return Object.freeze(value);
}

describe.each(kinds)('$name', ({ make, exercise }) => {
  test('is refused by structuredClone, alone or inside other state', () => {
    for (const value of [make(), { held: [make()] }]) {
      expect(() => structuredClone(value)).toThrow(
        expect.objectContaining({ name: 'DataCloneError' }),
      );
    }
  });

  test.each([Object.freeze, Object.seal, deepFreeze])('works after %o', (freeze) => {
    exercise(freeze(make()));
  });
});

describe('console.log', () => {
  function logged(value) {
    const stream = new PassThrough();
    new Console({ stdout: stream, colorMode: false }).log(value);
    return String(stream.read()).trimEnd();
  }
  const squeezed = (text) => text.replace(/^Sorted(Multi)?/, '').replace(/\s+/g, ' ');

  test.each([
    [SortedMap.of([2, { a: 1 }], [1, 'one']), "SortedMap(2) { 1 => 'one', 2 => { a: 1 } }"],
    [SortedMap.empty(), 'SortedMap(0) {}'],
    [SortedSet.of('b', 'a'), "SortedSet(2) { 'a', 'b' }"],
    [SortedMultiset.of(1, 1), 'SortedMultiset(2) { 1, 1 }'],
    [SortedSet.of(1, 2, 3).reversed().slice(1), 'SortedSet(2) { 2, 1 }'],
    [
      { held: SortedMap.of([1, SortedSet.of(2)]) },
      '{ held: SortedMap(1) { 1 => SortedSet(1) { 2 } } }',
    ],
    [UndoHistory.of('a').push('b').undo(), "UndoHistory(2) { index: 0, states: [ 'a', 'b' ] }"],
  ])('shows %o', (value, text) => {
    expect(logged(value)).toBe(text);
  });

  test.each([100, 101, 5000])(
    'cuts %i entries short as it does a built-in Map or Set',
    (length) => {
      const entries = Array.from({ length }, (_, i) => [i, { deep: { deeper: { deepest: i } } }]);
      const map = SortedMap.from(entries);
      expect(squeezed(logged(map))).toBe(squeezed(logged(new Map(entries))));
      expect(squeezed(logged(map.keySet()))).toBe(squeezed(logged(new Set(map.keys()))));
    },
  );

  test('cuts a long history short', () => {
    let history = UndoHistory.of(0);
    for (let state = 1; state < 5000; state++) history = history.push(state);
    expect(logged(history)).toContain('... 4900 more items');
  });

  test('ends on a value that holds its own map', () => {
    const node = {};
    node.map = SortedMap.of([1, node]);
    expect(logged(node.map)).toMatch(/^SortedMap\(1\) \{[^]{1,200}\}$/);
  });
});
