// Runs before each test file, in its process. It fails the file unless that process is the wanted
// runtime and `sortwood` is the installed tarball.
import { expect, inject } from 'vitest';
import { SortedSet } from 'sortwood';

const { bun, node } = process.versions;
expect(bun ? 'bun' : `node${parseInt(node)}`, 'the runtime').toBe(inject('runtime'));

// The tests of these skip themselves where the runtime lacks them, which only Node 20 may.
if (inject('runtime') !== 'node20') {
  expect(Set.prototype.union, 'the built-in Set methods').toBeTypeOf('function');
  expect([].values().take, 'the iterator helpers').toBeTypeOf('function');
}

let stack;
try {
  SortedSet.of(NaN);
} catch (error) {
  stack = error.stack;
}
expect(stack, 'the code that ran').toContain(inject('installed'));
