import { SortedMap, SortedSet } from 'sortwood';
import { UndoHistory } from 'sortwood/history';
import { expect, test } from 'vitest';
import { codec } from './support/codec.js';

const { replacer, reviver } = codec;
const through = (state) => JSON.parse(JSON.stringify(state, replacer), reviver);
const map = SortedMap.of([2n, new Date(0)], [10n, undefined]);

test('collections, views and histories come back, despite their toJSON', () => {
  const history = UndoHistory.of(map).push(NaN, { label: 'x' });
  expect(through(map)).toStrictEqual(map);
  expect(through({ list: [history] })).toStrictEqual({ list: [history] });
  expect(through([map.keySet()])).toStrictEqual([SortedSet.of(2n, 10n)]);
  expect(through({ toJSON: () => map })).toStrictEqual(map);
});

test('the rest is left to JSON', () => {
  const state = { date: new Date(0), gone: undefined, nan: NaN, list: [null, { a: 1 }] };
  expect(JSON.stringify(state, replacer)).toBe(JSON.stringify(state));
  expect(replacer('', state)).toBe(state);
  expect(reviver('', state)).toBe(state);
});

test('they work for a tool that passes the value itself, and no holder', () => {
  expect(reviver('', replacer('', map))).toStrictEqual(map);
});

test("the user's data is never taken for a saved collection", () => {
  const lookalike = JSON.parse(JSON.stringify(map, replacer));
  const state = [lookalike, { ...lookalike, gone: undefined }, { $$sortwood: 1, a: map }];
  expect(through(state)).toEqual(state);
  const others = { a$sortwood: 1, $sortwoods: 2, sortwood: 3 };
  expect(JSON.stringify(others, replacer)).toBe(JSON.stringify(others));
});

test('errors name the function and the place', () => {
  const bad = SortedMap.of([1, Symbol()]);
  expect(() => through({ todos: bad })).toThrow('codec.replacer: cannot save todos.get(1): it is');
  expect(() => through(bad)).toThrow('codec.replacer: cannot save state.get(1): it is');
  const revive = (text) => () => JSON.parse(text, reviver);
  expect(revive('{"$sortwood":"{"}')).toThrow('codec.reviver: the text is cut short.');
  expect(revive('{"$sortwood":1}')).toThrow('codec.reviver: expected a string, got 1.');
  expect(revive('{"$sortwood":"","a":1}')).toThrow(
    'codec.reviver: an object with a "$sortwood" field has other fields too.',
  );
});
