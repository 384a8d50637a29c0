import { defineConfig } from 'vitest/config';
import workspace from '../../../vitest.config.js';

// Run from the repository's root, by `pnpm test:browser`.
export default defineConfig({
  resolve: { alias: workspace.resolve.alias },
  test: {
    include: ['packages/*/browser/*.test.js'],
    globalSetup: ['packages/demo-playground/browser/support/serve.js'],
    // One worker, one module cache and so one browser serve all the files.
    fileParallelism: false,
    isolate: false,
    testTimeout: 180_000,
    hookTimeout: 180_000,
    expect: { poll: { timeout: 60_000 } },
  },
});
