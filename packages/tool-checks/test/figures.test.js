import { spawnSync } from 'node:child_process';
import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { scratchFolder } from '../src/install.js';
import { summarize } from '../src/mutation/summary.js';
import { fromRoot } from '../src/paths.js';

describe('the closing line of CI', () => {
  function tally(reports, ...failedSteps) {
    const folder = scratchFolder();
    for (const [name, [numPassedTests, numFailedTests]] of Object.entries(reports)) {
      const report = JSON.stringify({ numPassedTests, numFailedTests });
      writeFileSync(join(folder, `${name}.json`), report);
    }
    const args = [fromRoot('packages/tool-checks/bin/tally.js'), folder, ...failedSteps];
    const { stdout, status } = spawnSync(process.execPath, args, { encoding: 'utf8' });
    rmSync(folder, { recursive: true });
    return [stdout.trim().split('\n').at(-1), status];
  }

  test('adds up every step', () => {
    expect(tally({ test: [3, 0], soak: [4, 0] })).toEqual(['7 passed, 0 failed', 0]);
  });

  test('counts failed tests, and a step that failed without any as one more', () => {
    expect(tally({ test: [3, 2] }, 'test', 'lint')).toEqual(['3 passed, 3 failed', 1]);
  });

  test('fails when nothing ran', () => {
    expect(tally({})).toEqual(['0 passed, 0 failed', 1]);
  });
});

test('the mutation score counts only kills and timeouts, and the rest are listed', () => {
  const location = { start: { line: 2, column: 5 }, end: { line: 2, column: 10 } };
  const statuses = ['Killed', 'Killed', 'Killed', 'Timeout', 'Survived', 'RuntimeError'];
  const mutants = statuses.map((status) => ({ status, location, replacement: 'a <= b' }));
  const printed = summarize({ 'tree/join.ts': { source: '\nif (a < b) f();', mutants } });
  expect(printed).toContain('tree/join.ts:2  a < b  →  a <= b\n');
  expect(printed).toMatch(/overall +66\.6% +6 +3 +1 +1 +0 +1$/);
});
