import { mkdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { scratchFolder } from '../src/install.js';
import { fromRoot } from '../src/paths.js';
import { soak } from '../src/soak/soak.js';

const scratch = scratchFolder();
symlinkSync(fromRoot('node_modules'), join(scratch, 'node_modules'));
afterAll(() => rmSync(scratch, { recursive: true }));

/** Soaks a project whose one property test has this `body`. */
async function soakOn(name, body, settings) {
  const folder = join(scratch, name);
  mkdirSync(folder);
  writeFileSync(
    join(folder, 'one.property.test.ts'),
    `import { expect, test } from 'vitest'; test('it holds', () => { ${body} });`,
  );
  const lines = [];
  const log = (line) => lines.push(line);
  const defaults = { folder, rounds: 5, seed: 7, workers: 1, heap: 256, timeout: 100, log };
  return { ...(await soak({ ...defaults, ...settings })), printed: lines.join('\n') };
}

test('a soak stops at the first seed that fails, and says how to replay it', async () => {
  const result = await soakOn('seed', `expect(process.env.SORTWOOD_SEED).not.toBe('8');`);
  expect(result).toMatchObject({ rounds: 2, passed: 1, failed: 1 });
  expect(result.printed).toMatch(/SORTWOOD_SEED=8 .* vitest run one\.property\.test\.ts/);
});

test('a round that never ends is stopped, and fails', async () => {
  const result = await soakOn('loop', 'for (;;);', { timeout: 1 });
  expect(result).toMatchObject({ rounds: 1, failed: 1 });
  expect(result.printed).toContain('took over 1 s');
});

test('a round that outgrows its heap fails', async () => {
  const hoard = 'const kept = []; while (kept.length < 500) kept.push(Array(1e5).fill(0.5));';
  const result = await soakOn('heap', hoard, { heap: 128 });
  expect(result.printed).toContain('needed over 128 MB of heap');
  expect(result.failed).toBeGreaterThan(0);
});
