import { describe, expect, inject, test } from 'vitest';
import { runProgram } from './support/programs.js';

const copies = `
  import { createRequire } from 'node:module';
  async function copy(load) {
    const paths = ['', '/inspect', '/memo', '/history', '/codec', '/redux'];
    return Object.assign({}, ...(await Promise.all(paths.map((path) => load('sortwood' + path)))));
  }
  const ESM = await copy((specifier) => import(specifier));
  const CommonJS = await copy(createRequire(import.meta.url));`;

describe.each([
  ['ESM', 'CommonJS'],
  ['CommonJS', 'ESM'],
])('the %s copy, given values of the %s copy,', (ours, theirs) => {
  const evaluate = (expression) =>
    runProgram(
      inject('project'),
      `${copies}
      const [ours, theirs] = [${ours}, ${theirs}];
      const mine = ours.SortedMap.of([1, 'a'], [2, 'b']);
      const other = theirs.SortedMap.of([2, 'B'], [3, 'C']);
      console.log(JSON.stringify(${expression}));`,
    );

  test('is really another copy', () => {
    expect(evaluate('ours.SortedMap === theirs.SortedMap')).toBe(false);
  });

  test.each(['SortedMap', 'SortedSet', 'SortedMultiset', 'UndoHistory'])('knows a %s', (kind) => {
    const value = `theirs.${kind}.of([1, 2])`;
    expect(evaluate(`[ours.${kind}.is(${value}), ${value} instanceof ours.${kind}]`)).toEqual([
      true,
      true,
    ]);
  });

  test('does not take a view for a map', () => {
    expect(evaluate('ours.SortedMap.is(other.reversed())')).toBe(false);
  });

  test('does set algebra with them', () => {
    expect(evaluate('[...mine.union(other).values()]')).toEqual(['a', 'B', 'C']);
    expect(evaluate('mine.difference(other.keySet())')).toEqual([[1, 'a']]);
  });

  test('compares and patches by contents', () => {
    expect(evaluate('mine.patch(mine.diff(other)).equals(other)')).toBe(true);
    expect(evaluate('mine.equals(other)')).toBe(false);
  });

  test('keeps their order', () => {
    expect(evaluate('[...ours.SortedMap.from(other.reversed()).keys()]')).toEqual([3, 2]);
  });

  test('takes their natural order for its own', () => {
    const words = `ours.SortedSet.from(['ab', 'b', 'aa'], { compare: theirs.Order.reverse() })`;
    expect(evaluate(`${words}.range({ prefix: 'a' })`)).toEqual(['ab', 'aa']);
  });

  test('selects from them', () => {
    expect(evaluate('[...ours.memoMap((value) => value + "!")(other).values()]')).toEqual([
      'B!',
      'C!',
    ]);
  });

  test('saves them, and they come back whole', () => {
    const text = 'ours.createCodec().stringify(theirs.UndoHistory.of(other).push(other.clear()))';
    expect(evaluate(`theirs.createCodec().parse(${text}).undo().present.equals(other)`)).toBe(true);
  });

  test('lets them into a Redux store', () => {
    expect(evaluate('ours.serializableCheck.isSerializable(other)')).toBe(true);
  });
});
