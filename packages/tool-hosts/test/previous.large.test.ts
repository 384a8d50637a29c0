import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { here } from './support/consumer.js';

test('the host tests pass in Vitest 3, with the previous major version of each host', () => {
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    ['node_modules/vitest/vitest.mjs', 'run', '--config', join(here, 'previous/vitest.config.js')],
    { cwd: join(here, 'previous'), encoding: 'utf8', env: { ...process.env, NO_COLOR: '1' } },
  );
  expect(status, stdout + stderr).toBe(0);
  expect(stdout).toMatch(/RUN +v3\./);
});
