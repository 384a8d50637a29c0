import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, inject, test } from 'vitest';
import { entries } from '../src/entries.js';
import { gitSnapshot, installIn, reduxToolkit } from '../src/install.js';
import { expectedTour, loaders, runProgram, tour } from './support/programs.js';

const project = join(inject('scratch'), 'git-project');

beforeAll(() => {
  installIn(project, gitSnapshot(join(inject('scratch'), 'repository')), reduxToolkit());
});

test.each(Object.entries(loaders))('an install from git works by %s', (_, loader) => {
  const printed = runProgram(project, tour(entries, loader), { extension: loader.extension });
  expect(printed).toEqual(expectedTour(entries));
});

test('an install from git has the same files as the tarball', () => {
  const filesIn = (folder) =>
    readdirSync(join(folder, 'node_modules/sortwood'), { recursive: true }).sort();
  expect(filesIn(project)).toEqual(filesIn(inject('project')));
});
