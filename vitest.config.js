import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';
import { entryPoints } from './entry-points.js';

const fromRoot = (path) => fileURLToPath(new URL(path, import.meta.url));

export default defineConfig({
  resolve: {
    alias: [
      ...Object.entries(entryPoints).map(([name, source]) => ({
        find: new RegExp(name === 'index' ? '^sortwood$' : `^sortwood/${name}$`),
        replacement: fromRoot(source),
      })),
      { find: /^#core\/(.*)\.js$/, replacement: fromRoot('packages/lib-core/src/$1.ts') },
    ],
  },
  test: {
    include: ['{packages/*,bench}/test/**/*.test.{js,ts,tsx}'],
    setupFiles: ['packages/lib-core/test/support/seed.ts'],
    // The second is for the benchmark's weighing of the heap.
    execArgv: ['--expose-gc', '--allow-natives-syntax'],
    // Loading the library and its hosts afresh for each file would take as long as the tests.
    isolate: false,
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
