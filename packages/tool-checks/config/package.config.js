import { defineConfig } from 'vitest/config';
import { fromRoot } from '../src/paths.js';

export default defineConfig({
  root: fromRoot('packages/tool-checks'),
  test: {
    include: ['package-test/*.test.js'],
    globalSetup: ['package-test/support/setup.js'],
    testTimeout: 300_000,
    hookTimeout: 300_000,
  },
});
