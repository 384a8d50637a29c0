import { expect, inject, test } from 'vitest';
import { bundle } from '../src/bundle.js';
import { entries } from '../src/entries.js';
import { MAP_AND_SET, SIZE_CEILING } from '../src/size.js';

const project = inject('project');
const filesIn = (program) => bundle(program, project).modules.map(({ file }) => file);

test(`SortedMap and SortedSet stay under the ceiling of ${SIZE_CEILING} bytes`, () => {
  const { gzipped } = bundle(MAP_AND_SET, project);
  expect(gzipped).toBeLessThanOrEqual(SIZE_CEILING);
});

test.each(entries)('an unused import of $specifier adds no code', ({ specifier }) => {
  expect(bundle(`import * as unused from '${specifier}';`, project).code).toBe('');
});

test.each([
  ['SortedSet', 'sortwood', 'core/collections/map.js'],
  ['SortedMap, SortedSet', 'sortwood', 'core/collections/multiset'],
  ['validate', 'sortwood/inspect', 'svg'],
])('a bundle of %s from %s leaves out %s', (names, specifier, unwanted) => {
  const matching = (program) => filesIn(program).filter((file) => file.includes(unwanted));
  expect(matching(`export * from '${specifier}';`)).not.toEqual([]);
  expect(matching(`export { ${names} } from '${specifier}';`)).toEqual([]);
});

test.each(['Order', 'invert'])('a bundle of %s leaves out the tree', (name) => {
  const codeOf = (names) => bundle(`export { ${names} } from 'sortwood';`, project).code;
  expect(codeOf('SortedSet')).toContain('isLeaf');
  expect(codeOf(name)).not.toContain('isLeaf');
});

test('all of sortwood brings in no other entry point and no other package', () => {
  const core = /^node_modules\/sortwood\/dist\/esm\/core\/(hot|support|window|collections)\b/;
  expect(filesIn("export * from 'sortwood';").filter((file) => !core.test(file))).toEqual([]);
});
