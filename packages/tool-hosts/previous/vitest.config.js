// Runs the host tests again, in this folder's Vitest and with this folder's version of each host.
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import base from '../../../vitest.config.js';

const manifest = fileURLToPath(new URL('package.json', import.meta.url));
const hosts = Object.keys(JSON.parse(readFileSync(manifest, 'utf8')).devDependencies);

const previousHosts = {
  name: 'previous-hosts',
  enforce: 'pre',
  resolveId(source) {
    return hosts.includes(source.split('/')[0]) ? this.resolve(source, manifest) : null;
  },
};

export default {
  root: fileURLToPath(new URL('..', import.meta.url)),
  resolve: base.resolve,
  plugins: [previousHosts],
  test: {
    include: [
      'previous/*.test.ts',
      'test/{equality,immer,printing,react,reactive,zustand}.test.ts',
    ],
    testTimeout: base.test.testTimeout,
    env: { PREVIOUS_HOSTS: 'true' },
    maxWorkers: 1,
    isolate: false,
  },
};
