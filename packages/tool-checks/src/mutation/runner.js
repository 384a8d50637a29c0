// A Stryker test runner for vitest tests. Stryker's own starts a worker and loads vitest for every
// mutant, and then runs slow instrumented code. This one stays warm and picks the order of tests.
import { randomUUID } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { declareClassPlugin, PluginKind } from '@stryker-mutator/api/plugin';
import { TestStatus } from '@stryker-mutator/api/test-runner';
import { bundleTests } from './program.js';
import { collect, isTimeout } from './suite.js';

/** One process makes the dry run, and leaves each test's file, place and time here for the rest. */
const CATALOGUE = 'catalogue.json';
const MOST_MUTANTS = 2 ** 15;

const messageOf = (error) => String(error?.message ?? error).slice(0, 300);

// A test is taken to be in an endless loop past either of these, both set by its dry run.
const timeoutOf = ({ timeSpentMs }) => Math.ceil(1000 + 10 * timeSpentMs);
const hitLimitOf = ({ mostHits }) => 1e6 + 20 * mostHits;

function aboveZero(counts) {
  const found = {};
  counts.forEach((count, id) => count > 0 && (found[id] = count));
  return found;
}

class WarmRunner {
  /** For each source file, how many of its mutants each test has killed. */
  kills = new Map();
  passesAlone = new Set();

  capabilities() {
    return { reloadEnvironment: true };
  }

  async init() {
    this.settings = JSON.parse(process.env.SORTWOOD_MUTATION);
    this.program = await bundleTests(this.settings.testFiles, randomUUID());
  }

  async dryRun() {
    const tests = [];
    const perTest = {};
    const hits = (globalThis.__hits = new Float64Array(MOST_MUTANTS));
    for (const file of this.settings.testFiles) {
      // Whatever runs while a file loads counts as reached by each of its tests.
      hits.fill(0);
      const declared = await collect(file, (await this.program.loadTraced())[file]);
      const onLoad = hits.slice();
      for (const [index, { name, run }] of declared.entries()) {
        const id = String(tests.length);
        hits.set(onLoad);
        const start = performance.now();
        const outcome = await run().then(
          () => ({ status: TestStatus.Success }),
          (error) => ({ status: TestStatus.Failed, failureMessage: messageOf(error) }),
        );
        const timeSpentMs = performance.now() - start;
        perTest[id] = aboveZero(hits);
        const mostHits = hits.reduce((most, count) => Math.max(most, count));
        const place = { fileName: resolve(file), file, index };
        tests.push({ id, name, timeSpentMs, mostHits, ...place, ...outcome });
      }
    }
    writeFileSync(CATALOGUE, JSON.stringify(tests));
    return { status: 'complete', tests, mutantCoverage: { static: {}, perTest } };
  }

  async mutantRun({ activeMutant, testFilter }) {
    this.catalogue ??= JSON.parse(readFileSync(CATALOGUE, 'utf8'));
    const { id, fileName } = activeMutant;
    if (!this.kills.has(fileName)) this.kills.set(fileName, new Map());
    const kills = this.kills.get(fileName);
    // Neighbouring mutants tend to die of the same tests, so those go first, and then the quickest.
    const cost = (test) => (test.timeSpentMs + 1) / (1 + 50 * (kills.get(test.id) ?? 0));
    const tests = testFilter.map((test) => this.catalogue[test]).sort((a, b) => cost(a) - cost(b));

    const { failed, error, isEndless, count } = await this.firstFailure(tests, id);
    if (!failed) return { status: 'survived', nrOfTests: count };

    // A test that needs an earlier test, or fails by chance, must not pass for a kill.
    if (!this.passesAlone.has(failed)) {
      const control = await this.firstFailure([failed]);
      if (control.failed) {
        const errorMessage = `"${failed.name}" fails with no mutant: ${messageOf(control.error)}`;
        return { status: 'error', errorMessage };
      }
      this.passesAlone.add(failed);
    }
    kills.set(failed.id, (kills.get(failed.id) ?? 0) + 1);
    if (isEndless) return { status: 'timeout', reason: failed.name };
    const failureMessage = messageOf(error);
    return { status: 'killed', killedBy: [failed.id], failureMessage, nrOfTests: count };
  }

  /** Runs `tests` on a fresh copy of the code, until one fails or the mutant's time is spent. */
  async firstFailure(tests, mutantId, isRetry = false) {
    let hitsLeft;
    globalThis.__isActive = () => {
      if (--hitsLeft < 0) throw new Error('Hit limit reached');
      return true;
    };
    const files = await this.program.loadMutant(mutantId);
    const declared = {};
    const deadline = performance.now() + 1000 * (this.settings.seconds ?? Infinity);
    let count = 0;
    for (const test of tests) {
      count++;
      hitsLeft = hitLimitOf(test);
      try {
        declared[test.file] ??= await collect(test.file, files[test.file]);
        await declared[test.file][test.index].run(timeoutOf(test) * (isRetry ? 3 : 1));
      } catch (error) {
        // A busy machine or a long collection can make any test late once.
        if (isTimeout(error) && !isRetry) {
          return this.firstFailure(tests.slice(count - 1), mutantId, true);
        }
        return { failed: test, error, isEndless: isTimeout(error) || hitsLeft < 0, count };
      }
      if (performance.now() > deadline) break;
    }
    return { count };
  }
}

export const strykerPlugins = [declareClassPlugin(PluginKind.TestRunner, 'warm', WarmRunner)];
