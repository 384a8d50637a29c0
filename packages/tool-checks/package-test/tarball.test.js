import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { checkPackage, createPackageFromTarballData } from '@arethetypeswrong/core';
import { publint } from 'publint';
import { formatMessage } from 'publint/utils';
import { expect, inject, test } from 'vitest';
import { apiReport, reportFile } from '../src/api-report.js';
import { entries } from '../src/entries.js';

const tarball = new Uint8Array(readFileSync(inject('tarball')));
const installed = join(inject('project'), 'node_modules/sortwood');

test('the tarball holds the build, the manifest, the manual and the licence', () => {
  expect(readdirSync(installed).sort()).toEqual([
    'LICENSE',
    'README.md',
    'dist',
    'docs',
    'package.json',
  ]);
});

test('every link in its README leads to a file that it holds', () => {
  const readme = readFileSync(join(installed, 'README.md'), 'utf8');
  const paths = Array.from(readme.matchAll(/\]\((?!\w+:|#)([^)#]+)/g), ([, path]) => path);
  expect(paths).toContain('docs/pitfalls.md');
  expect(paths.filter((path) => !existsSync(join(installed, path)))).toEqual([]);
});

test('npm installs it with no warning about scripts', () => {
  const cwd = join(inject('scratch'), 'quiet-project');
  mkdirSync(cwd);
  writeFileSync(join(cwd, 'package.json'), '{ "private": true }');
  const flags = ['--no-audit', '--no-fund', '--prefer-offline', '--loglevel=warn'];
  const npm = spawnSync('npm', ['install', ...flags, inject('tarball')], { cwd, encoding: 'utf8' });
  expect(npm.status).toBe(0);
  expect(npm.stdout + npm.stderr).not.toMatch(/script/i);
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
