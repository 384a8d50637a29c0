import { createContext, Script } from 'node:vm';
import { collectTests, getFn, getHooks } from '@vitest/runner';

const config = {
  root: process.cwd(),
  setupFiles: [],
  sequence: {},
  testTimeout: 0,
  hookTimeout: 0,
};

/** The tests that `evaluate` declares, each a `name` and a function to `run` it on its own. */
export async function collect(file, evaluate) {
  const [task] = await collectTests([file], { config, importFile: evaluate });
  if (task.result?.state === 'fail') throw task.result.errors[0];
  return testsIn(task, []);
}

function testsIn(task, suites) {
  if (task.mode !== 'run') return [];
  if (task.type === 'suite') return task.tasks.flatMap((one) => testsIn(one, [...suites, task]));
  const hooks = (kind) => suites.flatMap((suite) => getHooks(suite)[kind]);
  const steps = [
    ...['beforeAll', 'beforeEach'].flatMap(hooks),
    getFn(task),
    ...['afterEach', 'afterAll'].flatMap((kind) => hooks(kind).reverse()),
  ];
  async function run(timeout) {
    for (const step of steps) await within(timeout, () => step(task.context));
  }
  return [{ name: task.fullTestName, run }];
}

const context = createContext();
const call = new Script('job()');

/** Stops even an endless loop in `job`, which no timer can, and leaves the process fit for use. */
function within(timeout, job) {
  context.job = job;
  return call.runInContext(context, { timeout });
}

export const isTimeout = (error) => error?.code === 'ERR_SCRIPT_EXECUTION_TIMEOUT';
