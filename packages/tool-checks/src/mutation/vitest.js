// Stands in for vitest in a mutation run: the parts that work only inside its own workers.
import { setTimeout as sleep } from 'node:timers/promises';
import { expect } from 'vitest';
import { configDefaults } from 'vitest/config';

// `vi.useFakeTimers` reads its defaults here.
globalThis.__vitest_worker__ = { config: { fakeTimers: configDefaults.fakeTimers } };

async function eventually(assertion) {
  const deadline = performance.now() + 1000;
  for (; ; await sleep(5)) {
    try {
      return await assertion();
    } catch (error) {
      if (performance.now() > deadline) throw error;
    }
  }
}

expect.poll = (read) => {
  const retried = (_, matcher) => {
    return (...args) => eventually(async () => expect(await read())[matcher](...args));
  };
  return new Proxy({}, { get: retried });
};

export * from 'vitest';
export { onTestFinished } from './suite.js';
