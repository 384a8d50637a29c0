import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import ts from 'typescript';
import { root } from './paths.js';

/** The test files that use nothing of the library but its entry points, and so can run on a tarball. */
export function contractTests(folder = root) {
  const reachesSource = (name) => /^#core\/|^\..*\/src\//.test(name);
  return ['core', 'merge', 'history', 'codec', 'persist', 'redux']
    .flatMap((name) => runTimeTests(name, folder))
    .filter(({ file, imports }) => !file.includes('.internal.') && !imports.some(reachesSource))
    .map(({ file }) => file);
}

/** The test files that a package's mutants meet. Snapshots work only inside vitest's own workers. */
export function mutationTests(name, folder = root) {
  return runTimeTests(name, folder)
    .map(({ file }) => file)
    .filter((file) => !file.endsWith('.large.test.ts'))
    .filter((file) => !/toMatch\w*Snapshot/.test(readFileSync(join(folder, file), 'utf8')));
}

/** A package's test files, without those that drive the compiler: they test types, not behaviour. */
function runTimeTests(name, folder) {
  const tests = `packages/lib-${name}/test`;
  return readdirSync(join(folder, tests), { recursive: true })
    .filter((file) => file.endsWith('.test.ts'))
    .sort()
    .map((file) => ({ file: `${tests}/${file}`, imports: importsOf(join(folder, tests, file)) }))
    .filter(({ imports }) => !imports.includes('typescript'));
}

/** What `file` imports, itself or through the helpers that it imports. */
function importsOf(file, seen = new Set()) {
  if (seen.has(file) || !existsSync(file)) return [];
  seen.add(file);
  const { importedFiles } = ts.preProcessFile(readFileSync(file, 'utf8'));
  return importedFiles.flatMap(({ fileName }) => {
    if (!fileName.startsWith('.')) return [fileName];
    return [fileName, ...importsOf(resolve(dirname(file), fileName.replace(/\.js$/, '.ts')), seen)];
  });
}
