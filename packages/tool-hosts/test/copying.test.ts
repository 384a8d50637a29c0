import { execFileSync } from 'node:child_process';
import { instrument, persistState } from '@redux-devtools/core';
import { compose, legacy_createStore as createStore } from '@reduxjs/toolkit';
import deepmerge from 'deepmerge';
import rfdc from 'rfdc';
import { SortedMap } from 'sortwood';
import { snapshot } from 'svelte/internal/client';
import { expect, onTestFinished, test, vi } from 'vitest';
import { here } from './support/consumer.js';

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

test('a Server Component’s props get an array, from which the collection can be made again', () => {
  const program = `
    import { createElement } from 'react';
    import { renderToPipeableStream } from 'react-server-dom-turbopack/server';
    import { SortedMap } from '../../dist/esm/index.js';
    const page = createElement('x-page', { map: SortedMap.of([1, 'a']) });
    renderToPipeableStream(page, {}).pipe(process.stdout);`;
  const flags = ['--conditions=react-server', '--input-type=module', '--eval', program];
  const env = { ...process.env, NODE_ENV: 'production' };
  const flight = execFileSync(process.execPath, flags, { cwd: here, env, encoding: 'utf8' });
  const props = JSON.parse(flight.replace(/^0:/, '')).at(3);
  expect(props).toEqual({ map: [[1, 'a']] });
  expect(SortedMap.from(props.map)).toEqual(map);
});

test('DevTools’ debug_session brings a collection back as an array, even from a field', () => {
  const texts = new Map();
  vi.stubGlobal('localStorage', {
    getItem: (key) => texts.get(key),
    setItem: (key, text) => texts.set(key, text),
  });
  onTestFinished(() => void vi.unstubAllGlobals());
  const reducer = (state = { map }) => state;
  const load = () => createStore(reducer, { map }, compose(instrument(), persistState('session')));
  load().dispatch({ type: 'any' });
  expect(load().getState()).toEqual({ map: [[1, 'a']] });
});
