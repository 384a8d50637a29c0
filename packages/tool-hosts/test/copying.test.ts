import deepmerge from 'deepmerge';
import rfdc from 'rfdc';
import { SortedMap } from 'sortwood';
import { snapshot } from 'svelte/internal/client';
import { expect, test } from 'vitest';

// What the pitfalls page says of tools that copy state, and its way round each.
const map = SortedMap.of([1, 'a']);

test('deepmerge breaks a collection, unless it is told to merge only plain data', () => {
  const isMergeableObject = (value) => value?.constructor === Object;
  expect(SortedMap.is(deepmerge({}, { map }).map)).toBe(false);
  expect(deepmerge({}, { map }, { isMergeableObject }).map).toBe(map);
});

test('rfdc breaks a collection, unless it has a handler for its class', () => {
  const constructorHandlers = [[map.constructor, (value) => value]];
  expect(SortedMap.is(rfdc()({ map }).map)).toBe(false);
  expect(rfdc({ constructorHandlers })({ map }).map).toBe(map);
});

test('Svelte’s $state.snapshot gives an array, from which the collection can be made again', () => {
  const copy = snapshot({ map });
  expect(copy).toEqual({ map: [[1, 'a']] });
  expect(SortedMap.from(copy.map)).toEqual(map);
});
