import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, inject, test } from 'vitest';
import { bundle } from '../src/bundle.js';
import { entries } from '../src/entries.js';
import { expectedTour, loaders, runProgram, tour } from './support/programs.js';

const project = inject('project');
const bareProject = inject('bareProject');

describe.each(Object.entries(loaders))('by %s', (_, loader) => {
  const { extension } = loader;

  test.each(Object.entries(inject('runtimes')))('every entry point works in %s', (_, runtime) => {
    const printed = runProgram(project, tour(entries, loader), { extension, runtime });
    expect(printed).toEqual(expectedTour(entries));
  });

  test('every entry point works through a bundler', () => {
    const { code } = bundle(tour(entries, loader), project);
    expect(runProgram(inject('scratch'), code)).toEqual(expectedTour(entries));
  });

  test('all but sortwood/redux work without Redux Toolkit', () => {
    const others = entries.filter(({ name }) => name !== 'redux');
    const printed = runProgram(bareProject, tour(others, loader), { extension });
    expect(printed).toEqual(expectedTour(others));
  });

  test('sortwood/redux names the peer that it lacks', () => {
    const code = loader.load('redux', 'sortwood/redux');
    expect(() => runProgram(bareProject, code, { extension })).toThrow(
      /Cannot find (package|module) '@reduxjs\/toolkit'/,
    );
  });

  test('internal files cannot be loaded', () => {
    const code = loader.load('node', 'sortwood/dist/esm/core/hot.js');
    expect(() => runProgram(project, code, { extension })).toThrow('ERR_PACKAGE_PATH_NOT_EXPORTED');
  });
});

test('require needs no support for loading ES modules, which Jest and early Node 20 lack', () => {
  const printed = runProgram(project, tour(entries, loaders.require), {
    extension: 'cjs',
    flags: ['--no-experimental-require-module'],
  });
  expect(printed).toEqual(expectedTour(entries));
});

test('installing sortwood installs nothing else but idb', () => {
  const installed = readdirSync(join(bareProject, 'node_modules'));
  expect(installed.filter((name) => !name.startsWith('.'))).toEqual(['idb', 'sortwood']);
});
