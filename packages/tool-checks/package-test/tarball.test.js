import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { checkPackage, createPackageFromTarballData } from '@arethetypeswrong/core';
import { publint } from 'publint';
import { formatMessage } from 'publint/utils';
import { expect, inject, test } from 'vitest';
import { apiReport, reportFile } from '../src/api-report.js';
import { entries } from '../src/entries.js';

const tarball = new Uint8Array(readFileSync(inject('tarball')));
const installed = join(inject('project'), 'node_modules/sortwood');

test('the tarball holds the build, the manifest, the README and the licence', () => {
  expect(readdirSync(installed).sort()).toEqual(['LICENSE', 'README.md', 'dist', 'package.json']);
});

test('publint has nothing to say, not even a suggestion', async () => {
  const { messages, pkg } = await publint({ pack: { tarball: tarball.buffer }, strict: true });
  expect(messages.map((message) => formatMessage(message, pkg))).toEqual([]);
});

test('are-the-types-wrong finds no problem under any module resolution', async () => {
  const { entrypoints, problems } = await checkPackage(createPackageFromTarballData(tarball));
  const subpaths = entries.map(({ specifier }) => specifier.replace('sortwood', '.'));
  expect(Object.keys(entrypoints)).toEqual([...subpaths, './package.json']);
  expect(problems).toEqual([]);
});

test.each([
  ['esm', 'd.ts'],
  ['cjs', 'd.cts'],
])('the API of dist/%s is the one in the report', async (format, extension) => {
  const built = await apiReport(join(installed, 'dist', format), entries, extension);
  const hint = 'The public API changed. If that is meant, run `pnpm api:update`';
  expect(built, hint).toBe(readFileSync(reportFile, 'utf8'));
});
