import { createContext, Script } from 'node:vm';
import { collectTests, getFn, getHooks } from '@vitest/runner';

const config = {
  root: process.cwd(),
  setupFiles: [],
  sequence: {},
  testTimeout: 0,
  hookTimeout: 0,
};

const finishers = [];

/** vitest's hook of this name, for the test that is running. */
export const onTestFinished = (finish) => void finishers.push(finish);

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
  const setUp = ['beforeAll', 'beforeEach'].flatMap(hooks);
  const tearDown = ['afterEach', 'afterAll'].flatMap((kind) => hooks(kind).reverse());
  async function run(timeout) {
    const errors = [];
    const attempt = async (steps) => {
      try {
        for (const step of steps) await within(timeout, () => step(task.context));
      } catch (error) {
        errors.push(error);
      }
    };
    await attempt([...setUp, getFn(task)]);
    // After a failure too, or a spy or a setting would outlast its test and kill the next mutant.
    for (const step of [...tearDown, ...finishers.splice(0).reverse()]) await attempt([step]);
    if (errors.length > 0) throw errors[0];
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
