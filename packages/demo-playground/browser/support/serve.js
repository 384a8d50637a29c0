import { cp, mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build, preview } from 'vite';
import { findChromium } from './chromium.js';

const root = fileURLToPath(new URL('../..', import.meta.url));

const BLANK_PAGE = `<!doctype html>
<link rel="icon" href="data:," />
<script type="importmap">{ "imports": { "@reduxjs/toolkit": "/toolkit.js" } }</script>`;

/** Puts the built package beside the page, with its one peer and an empty page that can import it. */
async function addBuiltPackage(outDir) {
  await cp(join(root, '../../dist/esm'), join(outDir, 'esm'), { recursive: true });
  await writeFile(join(outDir, 'blank.html'), BLANK_PAGE);
  const entry = join(root, 'node_modules/@reduxjs/toolkit/dist/redux-toolkit.modern.mjs');
  await build({
    root,
    configFile: false,
    logLevel: 'warn',
    define: { 'process.env.NODE_ENV': '"production"' },
    build: { outDir, emptyOutDir: false, lib: { entry, formats: ['es'], fileName: 'toolkit' } },
  });
}

/** Builds the page as its users get it, and serves it on a free loopback port. */
export default async function serve(project) {
  project.provide('chromium', findChromium());

  const outDir = await mkdtemp(join(tmpdir(), 'sortwood-playground-'));
  const config = { root, logLevel: 'warn', build: { outDir, emptyOutDir: true } };
  // Vitest sets NODE_ENV to "test", which would give a development build.
  const { NODE_ENV } = process.env;
  process.env.NODE_ENV = 'production';
  await build(config);
  process.env.NODE_ENV = NODE_ENV;

  await addBuiltPackage(outDir);

  const server = await preview({ ...config, preview: { host: '127.0.0.1', port: 0 } });
  project.provide('origin', `http://127.0.0.1:${server.httpServer.address().port}`);

  return async () => {
    await server.close();
    await rm(outDir, { recursive: true });
  };
}
