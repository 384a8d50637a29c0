import { SortedMap, SortedMultiset, SortedSet } from 'sortwood';
import { UndoHistory } from 'sortwood/history';
import { assert, describe, expect, test } from 'vitest';

// Vitest, and Chai inside it, call Node's inspect hook in ways of their own.
describe.each(
  Object.entries({
    'a map': (text) => SortedMap.of([1, text]),
    'a set': (text) => SortedSet.of(text),
    'a multiset': (text) => SortedMultiset.of(text),
    'a map view': (text) => SortedMap.of([1, text]).reversed(),
    'a key set': (text) => SortedMap.of([text, 1]).keySet(),
    'a multiset view': (text) => SortedMultiset.of(text).reversed(),
    'a map’s builder': (text) => SortedMap.builder().set(1, text),
    'a set’s builder': (text) => SortedSet.builder().add(text),
    'a history': (text) => UndoHistory.of(text),
    'a history of maps': (text) => UndoHistory.of(SortedMap.of([1, text])),
    'a map of objects': (text) => SortedMap.of([1, { text }]),
  }),
)('a failed assertion about %s', (_, make) => {
  function failureOf(check) {
    try {
      check(make('mine'), make('theirs'));
    } catch (error) {
      return error;
    }
  }

  test.each(
    Object.entries({
      toEqual: (a, b) => expect(a).toEqual(b),
      toStrictEqual: (a, b) => expect(a).toStrictEqual(b),
      toBe: (a, b) => expect(a).toBe(b),
      'assert.strictEqual': (a, b) => assert.strictEqual(a, b),
    }),
  )('has the own message of %s, with both contents', (_, check) => {
    const { name, message } = failureOf(check);
    expect(name, message).toBe('AssertionError');
    expect(message).toMatch(/mine[^]*theirs/);
  });

  test('is an assertion error when the value lies deep in other state', () => {
    const { name, message } = failureOf((a, b) => expect([{ held: a }]).toEqual([{ held: b }]));
    expect(name, message).toBe('AssertionError');
  });
});

// The other assertions use an iterator up before they print it.
test('a failed assert.strictEqual shows what two iterators have left', () => {
  const [mine, theirs] = ['mine', 'theirs'].map((text) => SortedSet.of(text).values());
  expect(() => assert.strictEqual(mine, theirs)).toThrow(/mine[^]*theirs/);
});
