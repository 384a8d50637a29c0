import { cpSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, inject, test } from 'vitest';
import { fromRoot } from '../src/paths.js';
import { compilers } from './support/compilers.js';
import { runProgram } from './support/programs.js';

const workout = readFileSync(new URL('support/workout.cjs', import.meta.url), 'utf8');
const run = (project) => runProgram(project, workout, { extension: 'cjs' });

test.each(Object.entries(compilers))('the package works after %s', async (name, compile) => {
  const project = join(inject('project'), name.replace(/\W+/g, '-'));
  const installed = join(project, 'node_modules/sortwood');
  cpSync(join(inject('project'), 'node_modules/sortwood'), installed, { recursive: true });
  mkdirSync(join(project, 'node_modules/@babel'));
  const helpers = 'node_modules/@babel/runtime';
  symlinkSync(fromRoot(`packages/tool-checks/${helpers}`), join(project, helpers), 'junction');
  for (const file of readdirSync(installed, { recursive: true })) {
    if (!file.endsWith('.cjs')) continue;
    const path = join(installed, file);
    writeFileSync(path, await compile(readFileSync(path, 'utf8')));
  }
  expect(run(project)).toEqual(run(inject('project')));
});

test('the package works with no more of ES2020 and later than the manual asks for', () => {
  const strip = `
    const without = (owner, names) => names.split(' ').forEach((name) => delete owner[name]);
    without(globalThis, 'WeakRef FinalizationRegistry AggregateError structuredClone Intl');
    without(Array.prototype, 'findLast findLastIndex toReversed toSorted toSpliced with');
    without(Object.getPrototypeOf(Uint8Array.prototype), 'at findLast toReversed toSorted with');
    without(String.prototype, 'at matchAll isWellFormed toWellFormed');
    without(Promise, 'allSettled any');`;
  const project = inject('project');
  expect(runProgram(project, strip + workout, { extension: 'cjs' })).toEqual(run(project));
});
