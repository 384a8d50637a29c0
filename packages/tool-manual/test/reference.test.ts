import { expect, test } from 'vitest';
import { loadLibrary } from '../src/entry-points.js';
import { pages, read, REFERENCE_FOLDER } from '../src/files.js';
import { gapsIn } from '../src/reference/gaps.js';
import { referencePages } from '../src/reference/pages.js';
import { topicsOf } from '../src/reference/topics.js';

const library = loadLibrary();
const topics = topicsOf(library);

test('everything public is described, and every operation has a cost and an example', () => {
  expect(gapsIn(topics)).toEqual([]);
});

test('a missing description, cost or example is noticed', () => {
  const map = topics.find(({ name }) => name === 'SortedMap');
  const set = map.members.find(({ name }) => name === 'set');
  const gapsWith = (change) => gapsIn([{ ...map, members: [{ ...set, ...change }] }]);
  expect(gapsWith({ text: '' })).toEqual(['SortedMap: set has no doc comment']);
  expect(gapsWith({ text: 'Sets.' })).toEqual(['SortedMap: set has no cost']);
  expect(gapsWith({ examples: [] })).toEqual(['SortedMap: set has no example']);
});

test('the reference has everything that each entry point exports at run time', async () => {
  for (const { specifier } of library.entryPoints) {
    const names = topics.filter((topic) => topic.specifier === specifier).map(({ name }) => name);
    const exports = Object.keys(await import(/* @vite-ignore */ specifier));
    expect(names).toEqual(expect.arrayContaining(exports));
  }
});

test(`${REFERENCE_FOLDER} is up to date (if not, run pnpm docs:api)`, async () => {
  const saved = pages().filter((path) => path.startsWith(REFERENCE_FOLDER));
  expect(Object.fromEntries(saved.map((path) => [path, read(path)]))).toEqual(
    Object.fromEntries(await referencePages(topics)),
  );
});
