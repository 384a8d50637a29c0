import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { Stryker } from '@stryker-mutator/core';
import { fromRoot } from '../paths.js';
import { mutationTests } from '../test-files.js';
import { isDetected } from './summary.js';

const reportOf = (name) => `reports/mutation/${name}.json`;

function readReport(name) {
  const file = reportOf(name);
  return existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')) : undefined;
}

/** Tests the mutants of one area's `files`, and adds the results to its report. */
export async function mutate({ name, files }, { survivors, force, seconds, cases, concurrency }) {
  if (survivors) forgetSurvivors(name, files);
  process.env.SORTWOOD_MUTATION = JSON.stringify({
    testFiles: mutationTests(name),
    seconds,
    cases,
  });
  await new Stryker({
    mutate: files,
    force,
    concurrency,
    ignorePatterns: ['/.cache', '/bench', '/dist', '/reports'],
    plugins: [fromRoot('packages/tool-checks/src/mutation/runner.js')],
    testRunner: 'warm',
    testRunnerNodeArgs: ['--expose-gc', '--max-old-space-size=2048'],
    // Node never lets go of a module, and each mutant is one.
    maxTestRunnerReuse: 150,
    disableTypeChecks: false,
    // The runner times each test itself. This is for a hang while loading or after an `await`.
    timeoutMS: 10_000,
    timeoutFactor: 3,
    dryRunTimeoutMinutes: 15,
    incremental: true,
    incrementalFile: reportOf(name),
    reporters: ['progress-append-only'],
    cleanTempDir: 'always',
  }).runMutationTest();
}

/** What the area's report holds for `files`. It also holds the other files of earlier runs. */
export function savedResults({ name, files }) {
  const saved = Object.entries(readReport(name)?.files ?? {});
  return Object.fromEntries(saved.filter(([file]) => files.includes(file)));
}

function forgetSurvivors(name, files) {
  const report = readReport(name);
  if (!report) return;
  for (const [file, result] of Object.entries(report.files)) {
    if (files.includes(file)) result.mutants = result.mutants.filter(isDetected);
  }
  writeFileSync(reportOf(name), JSON.stringify(report));
}
