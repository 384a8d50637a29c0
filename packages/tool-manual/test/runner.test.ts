import { describe, expect, test } from 'vitest';
import { loadLibrary } from '../src/entry-points.js';
import { examplesInPage, examplesInSource } from '../src/examples/collect.js';
import { run } from '../src/examples/run.js';
import { typeChecker } from '../src/examples/type-check.js';

const block = (code, info = 'ts') => `\`\`\`${info}\n${code}\n\`\`\`\n`;
const IMPORT = "import { SortedSet } from 'sortwood'; ";

async function faultsOf(markdown) {
  return (await Promise.all(examplesInPage('page.md', markdown).map(run))).flat();
}

describe('a shown result', () => {
  test.each([
    '1 + 1; // 2',
    "[{ a: 1n }, undefined, '//']; // [{ a: 1n }, undefined, '//']",
    'SortedSet.of(2, 1); // SortedSet(2) { 1, 2 }',
    'SortedSet.of(NaN); // throws TypeError',
    "await Promise.reject(new RangeError('No.')); // throws RangeError: No.",
    '[1].map((n) => {\n  n; // 1\n  return 2;\n}); // [2]',
    '\n// Prose on a line of its own.\n1; // 1',
  ])('passes when it is right: %s', async (code) => {
    expect(await faultsOf(block(IMPORT + code))).toEqual([]);
  });

  test.each([
    ['1 + 1; // 3', 'shows 3, but gives 2'],
    ["1; // '1'", "shows '1', but gives 1"],
    ['[[1], 2]; // [[0], 2]', 'but gives [ [ 1 ], 2 ]'],
    ['SortedSet.of(1); // SortedSet(1) { 2 }', 'but gives SortedSet(1) { 1 }'],
    ['SortedSet.of(1); // throws TypeError', 'but gives no error'],
    ['SortedSet.of(NaN); // throws RangeError', 'but gives TypeError'],
    ['SortedSet.of(NaN); // throws TypeError: Another message.', 'but gives TypeError'],
    ['SortedSet.of(NaN);', 'threw TypeError'],
    ['if (Math.PI < 3) 1; // 1', 'is never reached'],
    ['1; // the first one', 'is not a readable result'],
    ['2; // 1, 2', 'is not a readable result'],
    ['1; // one', 'threw ReferenceError'],
    ['const one = 1; // 2', 'follows no expression statement'],
  ])('fails, with its line, when it is wrong or unreadable: %s', async (code, cause) => {
    const faults = await faultsOf(`# Title\n\n${block(IMPORT + code)}`);
    expect(faults).toEqual([expect.stringContaining(cause)]);
    expect(faults[0]).toMatch(/^page\.md:4: /);
  });
});

test('a block sees the one before it only if it is continued', async () => {
  const first = block('const one = 1;') + block('not code', 'text');
  expect(await faultsOf(first + block('one; // 2', 'ts continued'))).toEqual([
    'page.md:8: shows 2, but gives 1',
  ]);
  expect(await faultsOf(first + block('one; // 1'))).toEqual([
    expect.stringContaining('ReferenceError'),
  ]);
});

test('type errors are found under strict, against the real types of the library', () => {
  const examples = examplesInPage(
    'page.md',
    block(`${IMPORT}SortedSet.of(1).add(2);`) +
      block(`${IMPORT}SortedSet.of(1).add('2');`) +
      block(`${IMPORT}SortedSet.of(1).first().toFixed();`) +
      block('SortedSet.of(1);'),
  );
  expect(examples.map(typeChecker(examples))).toEqual([
    [],
    [expect.stringMatching(/^page\.md:5: Argument of type 'string'/)],
    [expect.stringMatching(/^page\.md:8: .*possibly 'undefined'/)],
    [expect.stringMatching(/^page\.md:11: Cannot find name/)],
  ]);
});

test('the examples of a doc comment have the library in scope', async () => {
  const source = [
    'interface Thing {',
    '  /**',
    '   * @example',
    '   * const Order: Comparator<number> = (a, b) => b - a;',
    '   * SortedSet.from([1, 2], { compare: Order }).first(); // 2',
    '   * @example SortedSet.of(1).size; // 7',
    '   */',
    '  method(): void;',
    '}',
  ].join('\n');
  const examples = examplesInSource('thing.ts', source, loadLibrary());
  expect(examples.map(typeChecker(examples))).toEqual([[], []]);
  expect(await Promise.all(examples.map(run))).toEqual([[], ['thing.ts:6: shows 7, but gives 1']]);
});
