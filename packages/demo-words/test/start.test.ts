import { execFileSync, spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, beforeAll, expect, test } from 'vitest';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
let folder;

beforeAll(() => {
  const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
  execFileSync(process.execPath, [tsc, '--project', here('../tsconfig.build.json')]);
  folder = mkdtempSync(join(tmpdir(), 'sortwood-start-'));
  mkdirSync(join(folder, 'notes'));
  writeFileSync(join(folder, 'one.txt'), 'Oak, ash, oak. Elm!');
  writeFileSync(join(folder, 'two.txt'), '\ufeffelder oak yew ash', 'utf16le');
  writeFileSync(join(folder, 'empty.txt'), '');
  writeFileSync(join(folder, 'latin.txt'), 'café', 'latin1');
  writeFileSync(join(folder, 'data.bin'), Buffer.from([1, 0, 2, 0]));
});

afterAll(() => rmSync(folder, { recursive: true }));

/** Runs the program as pnpm does for a user who is in `folder`. */
function start(...args) {
  const env = { ...process.env, INIT_CWD: folder };
  const program = here('../dist/word-index.js');
  return spawnSync(process.execPath, [program, ...args], { env, encoding: 'utf8' });
}

test('it shows a prefix range, nearest keys, a page and the early versions', () => {
  const { stdout, status } = start('one.txt', 'two.txt');
  expect(status).toBe(0);
  expect(stdout.replace(/ \(\d+ ms\)/, '').split('\n')).toEqual([
    'Files: 2. Words: 8. Distinct: 5.',
    '',
    'Starting with "el" (2 in all):',
    '  elder (1), elm (1)',
    '',
    'Nearest to "elmzz":',
    '  elm (1), oak (3)',
    '',
    'Page 1 of 1:',
    '  ash (2), elder (1), elm (1), oak (3), yew (1)',
    '',
    'The early versions, read after all the writes:',
    '  after one.txt: 3 distinct, holding 4 of 4 words read',
    '  after two.txt: 5 distinct, holding 8 of 8 words read',
    '',
  ]);
});

test("with no files it indexes TypeScript's standard library", () => {
  const { stdout, status } = start();
  expect(status).toBe(0);
  expect(stdout).toMatch(/Words: \d{6}/);
  expect(stdout).toMatch(/after lib\.decorators\.d\.ts: .* (\d+) of \1 words/);
});

test('an empty file, an absolute path and a leading -- are fine', () => {
  const { stdout, status } = start('--', join(folder, 'empty.txt'));
  expect(status).toBe(0);
  expect(stdout).toContain('Files: 1. Words: 0. Distinct: 0.');
});

test.each([
  ['gone.txt', 'no such file or directory'],
  ['notes', 'it is a folder'],
  ['latin.txt', 'line 1 is not valid UTF-8; save the file as UTF-8'],
  ['data.bin', 'not text, or neither UTF-8 nor UTF-16 with a byte-order mark'],
])('%s gets one line of error and no result', (name, cause) => {
  expect(start('one.txt', name)).toMatchObject({
    status: 1,
    stdout: '',
    stderr: `Cannot read ${name}: ${cause}.\n`,
  });
});
