import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { defineConfig } from 'vitest/config';
import base from '../../../vitest.config.js';
import { entries } from '../src/entries.js';
import { fromRoot, root } from '../src/paths.js';
import { contractTests } from '../src/test-files.js';

// Both are set by bin/runtimes.js.
const { SORTWOOD_RUNTIME: runtime, SORTWOOD_PROJECT: project } = process.env;
const installed = join(project, 'node_modules/sortwood');
const manifest = JSON.parse(readFileSync(join(installed, 'package.json'), 'utf8'));

const fileOf = (specifier, condition) =>
  join(installed, manifest.exports[specifier.replace('sortwood', '.')][condition].default);

/** Tests import the library dynamically to get a second copy. Here that is the CommonJS build. */
const secondCopy = {
  name: 'second-copy',
  enforce: 'pre',
  transform: (code) =>
    code.replace(
      /\bimport\('(sortwood[\w/]*)'\)/g,
      (_, specifier) => `import(${JSON.stringify(fileOf(specifier, 'require'))})`,
    ),
};

const refuseSource = {
  name: 'refuse-source',
  enforce: 'pre',
  load(id) {
    if (/\/packages\/lib-\w+\/src\//.test(id)) {
      throw new Error(`The contract suite must run on the tarball, but it loaded ${id}`);
    }
  },
};

export default defineConfig({
  root,
  plugins: [refuseSource, secondCopy],
  resolve: {
    alias: entries.map(({ specifier }) => ({
      find: new RegExp(`^${specifier}$`),
      replacement: fileOf(specifier, 'import'),
    })),
  },
  test: {
    ...base.test,
    name: runtime,
    include: contractTests(),
    setupFiles: [
      ...base.test.setupFiles,
      fromRoot('packages/tool-checks/config/contract-proof.js'),
    ],
    provide: { runtime, installed },
    // The runtime loads these files itself, with no transform in between.
    server: { deps: { external: [/node_modules\/sortwood\//] } },
  },
});
