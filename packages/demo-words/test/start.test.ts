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
  return spawnSync(process.execPath, [program, ...args], { env, encoding: 'utf8', input: 'Piped' });
}

const report = (...args) => start(...args, 'one.txt', 'two.txt').stdout.split('\n');

test('it shows the commonest words, and what each file changed', () => {
  expect(report('-n', '3')).toEqual([
    'Read 2 files: 8 words, 5 different.',
    '',
    'Commonest',
    '  oak (3), ash (2), elder (1)',
    '',
    'What each file changed, and its commonest new words',
    '  one.txt: 3 new, 0 seen before',
    '    oak (2), ash (1), elm (1)',
    '  two.txt: 2 new, 2 seen before',
    '    elder (1), yew (1)',
    '',
  ]);
});

test('a prefix narrows every list, whatever its case', () => {
  expect(report('--prefix', 'O').slice(2)).toEqual([
    'In the range: 3 words, 1 different',
    '  oak (3)',
    '',
    'Commonest',
    '  oak (3)',
    '',
    'What each file changed, and its commonest new words',
    '  one.txt: 1 new, 0 seen before',
    '    oak (2)',
    '  two.txt: 0 new, 1 seen before',
    '',
  ]);
});

test.each([
  ['--from elm --to o', 'elm (1), oak (3)'],
  ['--from oak', 'oak (3), yew (1)'],
  ['--to el -n 2', 'ash (2), elder (1), and 1 more'],
  ['--from elm --to e', 'elm (1)'],
  ['-p el --min-length 4', 'elder (1)'],
])('%s lists %s', (options, words) => {
  expect(report(...options.split(' '))[3]).toBe(`  ${words}`);
});

test('a range with no words gets its neighbours', () => {
  expect(report('-p', 'fir').slice(2)).toEqual([
    'No word is in the range. The nearest',
    '  elm (1), oak (3)',
    '',
  ]);
});

test('with no files it reads the manual', () => {
  const { stdout, status } = start();
  expect(status).toBe(0);
  expect(stdout).toMatch(/README\.md: \d{3,} new, 0 seen before[^]*docs\/playground\.md: /);
});

test('an empty file, an absolute path, standard input and a leading -- are fine', () => {
  const { stdout, status } = start('--', '-n', '1', join(folder, 'empty.txt'), '-');
  expect(status).toBe(0);
  expect(stdout).toContain('Read 2 files: 1 word, 1 different.');
});

test('--help shows the usage and reads nothing', () => {
  expect(start('--help', 'gone.txt')).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^Usage: /),
  });
});

test.each([
  ['--top 3', "Unknown option '--top'"],
  ['-n 0', '--limit takes a whole number above 0, not "0".'],
  ['-n many', 'not "many"'],
  ['-p a --to b', 'Give either --prefix, or --from and --to.'],
  ['--from m --to c', '--from m comes after --to c.'],
])('%s is refused with its cause', (options, cause) => {
  expect(start(...options.split(' '))).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringContaining(cause),
  });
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
