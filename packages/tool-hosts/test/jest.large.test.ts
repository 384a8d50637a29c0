import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { differentCases } from '../consumers/jest/cases.cjs';
import { consumer, here } from './support/consumer.js';
import { library } from './support/values.js';

test.each([
  ['latest', '.'],
  ['previous', 'previous'],
])('a CommonJS project passes its tests of the built package, in the %s Jest', (_, owner) => {
  const cwd = consumer('jest');
  const jest = join(here, owner, 'node_modules/jest/bin/jest.js');
  const options = [
    '--json',
    '--runInBand',
    '--no-watchman',
    `--cacheDirectory=${join(cwd, '.cache')}`,
  ];
  const { status, stdout, stderr } = spawnSync(process.execPath, [jest, ...options], {
    cwd,
    encoding: 'utf8',
  });
  expect(status, stderr).toBe(0);
  expect(JSON.parse(stdout).numPassedTests).toBeGreaterThan(differentCases(library).length);
});
