import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';

const SEED = 'packages/lib-core/test/support/seed.ts';

/**
 * Bundles `testFiles` with the source that Stryker has instrumented, in the working folder.
 * Gives two loaders. Each makes a fresh copy of it all, as a record from test file to a function
 * that evaluates that file.
 */
export async function bundleTests(testFiles, workerId) {
  const rows = testFiles.map((file) => `'${file}': () => import('./${file}')`);
  const { outputFiles } = await build({
    stdin: {
      contents: `import './${SEED}'; export default { ${rows} };`,
      resolveDir: process.cwd(),
    },
    absWorkingDir: process.cwd(),
    tsconfig: 'tsconfig.base.json',
    bundle: true,
    packages: 'external',
    platform: 'node',
    format: 'esm',
    keepNames: true,
    minifyWhitespace: true,
    write: false,
    plugins: [{ name: 'mutation', setup }],
  });
  const [{ text }] = outputFiles;
  const withMarks = (mark) =>
    text.replace(/__reach\(([\d,"]+)\)/g, (_, ids) => `(${mark(ids.match(/\d+/g))})`);
  const traced = withMarks((ids) => ids.map((id) => `__hits[${id}]++`));
  const untraced = withMarks(() => 0);
  let copies = 0;

  async function evaluate(code, mutantId) {
    // Beside the tests, so that it finds the packages that they import.
    const file = resolve(dirname(testFiles[0]), `bundle-${workerId}-${copies++}.js`);
    // Every switch but one becomes a constant, so the code runs as fast as if never instrumented.
    const fix = (call, id) => (id === mutantId ? call : 'false');
    writeFileSync(file, code.replace(/__isActive\("(\d+)"\)/g, fix));
    return (await import(pathToFileURL(file)).finally(() => rmSync(file))).default;
  }

  return {
    /** The copy counts in the global `__hits` how often it passes each mutant. */
    loadTraced: () => evaluate(traced),
    /** The copy calls the global `__isActive` at that mutant. With no id, it is the original. */
    loadMutant: (mutantId) => evaluate(untraced, mutantId),
  };
}

function setup(bundler) {
  bundler.onResolve({ filter: /^(fast-check|vitest)$/ }, ({ path }) => ({
    path: new URL(`${path}.js`, import.meta.url).href,
    external: true,
  }));
  // In place of `vi.resetModules()`, a dynamic import of the library gets a second copy of it.
  bundler.onResolve({ filter: /^(\.|#core|sortwood)/ }, async (request) => {
    const { path, kind, resolveDir, pluginData } = request;
    const isSecond =
      pluginData?.isSecond || (kind === 'dynamic-import' && path.startsWith('sortwood'));
    if (!isSecond) return undefined;
    const found = await bundler.resolve(path, { resolveDir, kind: 'import-statement' });
    return { ...found, suffix: '?second' };
  });
  bundler.onLoad({ filter: /\.ts$/ }, ({ path, suffix }) => ({
    loader: 'ts',
    pluginData: { isSecond: suffix === '?second' },
    contents: readFileSync(path, 'utf8')
      .replaceAll('stryMutAct_9fa48("', '__isActive("')
      .replaceAll('stryCov_9fa48("', '__reach("')
      .replaceAll('vi.resetModules()', '')
      .replaceAll('import.meta.url', JSON.stringify(pathToFileURL(path)))
      .replaceAll('import.meta.dirname', JSON.stringify(dirname(path))),
  }));
}
