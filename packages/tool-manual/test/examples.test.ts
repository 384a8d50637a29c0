import 'fake-indexeddb/auto';
import { expect, test, vi } from 'vitest';
import { loadLibrary } from '../src/entry-points.js';
import { examplesInPage, examplesInSource } from '../src/examples/collect.js';
import { run } from '../src/examples/run.js';
import { typeChecker } from '../src/examples/type-check.js';
import { pages, read, REFERENCE_FOLDER, sources } from '../src/files.js';

// SORTWOOD_EXAMPLES is a regular expression that narrows the run to the paths that it matches.
const isWanted = (path) => new RegExp(process.env.SORTWOOD_EXAMPLES ?? '').test(path);
const library = loadLibrary();

// With the IndexedDB above, for the examples that save.
const items = new Map();
vi.stubGlobal('localStorage', {
  getItem: (key) => items.get(key) ?? null,
  setItem: (key, value) => items.set(key, value),
  removeItem: (key) => items.delete(key),
});

const examples = [
  ...pages()
    // The reference only repeats the doc comments.
    .filter((path) => isWanted(path) && !path.startsWith(REFERENCE_FOLDER))
    .flatMap((path) => examplesInPage(path, read(path))),
  ...sources()
    .filter((path) => isWanted(path) && read(path).includes('@example'))
    .flatMap((path) => examplesInSource(path, read(path), library)),
];
const typeErrorsOf = typeChecker(examples);

for (const path of new Set(examples.map((example) => example.path))) {
  test(`the examples in ${path} compile and give the results they show`, async () => {
    const faults = [];
    for (const example of examples.filter((example) => example.path === path)) {
      faults.push(...typeErrorsOf(example), ...(await run(example)));
    }
    expect(faults).toEqual([]);
  });
}
