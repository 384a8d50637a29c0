import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative } from 'node:path';
import { vitestCli } from '../run.js';

const PROPERTY_TESTS = '.property.test.ts';

/**
 * Runs the property tests under `folder` once on `seed`, with at most `heap` megabytes and
 * `timeout` seconds. Gives how many tests passed, and each failure's `file`, `name` and `message`.
 */
export async function runRound({ folder, seed, heap, timeout, signal }) {
  const scratch = mkdtempSync(join(tmpdir(), 'sortwood-soak-'));
  const reportFile = join(scratch, 'report.json');
  const flags = ['--maxWorkers=1', '--reporter=dot', '--reporter=json'];
  const child = spawn(
    process.execPath,
    [vitestCli, 'run', PROPERTY_TESTS, ...flags, `--outputFile.json=${reportFile}`],
    {
      cwd: folder,
      env: { ...process.env, SORTWOOD_SEED: seed, NODE_OPTIONS: `--max-old-space-size=${heap}` },
      stdio: ['ignore', 'ignore', 'pipe'],
      // In a process group of its own, so that a worker stuck in a loop is stopped with it.
      detached: true,
    },
  );
  let log = '';
  child.stderr.on('data', (chunk) => (log = (log + chunk).slice(-20_000)));

  let isLate = false;
  const stop = () => process.kill(-child.pid, 'SIGKILL');
  const timer = setTimeout(() => {
    isLate = true;
    stop();
  }, timeout * 1000);
  signal?.addEventListener('abort', stop);
  const [exitCode] = await once(child, 'close');
  signal?.removeEventListener('abort', stop);
  clearTimeout(timer);

  const report = existsSync(reportFile) ? JSON.parse(readFileSync(reportFile, 'utf8')) : {};
  rmSync(scratch, { recursive: true });
  const failures = (report.testResults ?? []).flatMap((file) => failuresIn(file, folder));
  const ofRound = (name, message = '') => failures.push({ file: PROPERTY_TESTS, name, message });
  if (isLate) ofRound(`the round took over ${timeout} s`);
  else if (log.includes('heap out of memory')) ofRound(`the round needed over ${heap} MB of heap`);
  else if (exitCode !== 0 && failures.length === 0) ofRound('vitest failed outside a test', log);
  return { passed: report.numPassedTests ?? 0, failures };
}

function failuresIn({ name, message, assertionResults }, folder) {
  const file = relative(folder, name);
  const failures = assertionResults
    .filter(({ status }) => status === 'failed')
    .map((test) => ({ file, name: test.fullName, message: test.failureMessages.join('\n') }));
  return message ? [...failures, { file, name: `${file} could not run`, message }] : failures;
}
