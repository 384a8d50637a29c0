import assert from 'node:assert';
import fastDeepEqual from 'fast-deep-equal';
import fastDeepEqualEs6 from 'fast-deep-equal/es6';
import isEqual from 'lodash/isEqual';
import { shallowEqual } from 'react-redux';
import { SortedMap } from 'sortwood';
import { describe, expect, test } from 'vitest';
import { proxy } from 'valtio/vanilla';
import { shallow } from 'zustand/shallow';
import { differentCases, equalCases, reorderedCases } from '../consumers/jest/cases.cjs';
import { library } from './support/values.js';

/** Turns an assertion into a test of equality. Any error but a failed assertion gets out. */
const passes = (assertion) => (a, b) => {
  try {
    assertion(a, b);
    return true;
  } catch (error) {
    if (error.name !== 'AssertionError') throw error;
    return false;
  }
};

const assertions = {
  'Vitest’s toEqual': passes((a, b) => expect(a).toEqual(b)),
  'Vitest’s toStrictEqual': passes((a, b) => expect(a).toStrictEqual(b)),
  'node:assert’s deepStrictEqual': passes(assert.deepStrictEqual),
};

const comparisons = {
  'lodash’s isEqual': isEqual,
  'fast-deep-equal': fastDeepEqual,
  'fast-deep-equal/es6': fastDeepEqualEs6,
  'react-redux’s shallowEqual': shallowEqual,
  'zustand’s shallow': shallow,
};

describe.each(Object.entries(assertions))('to %s', (_, looksEqual) => {
  test.each(equalCases(library))('equal %s are equal, however each was built', (_, values) => {
    for (const value of values) {
      expect([looksEqual(value, values[0]), looksEqual(values[0], value)]).toEqual([true, true]);
    }
  });
});

describe.each(Object.entries({ ...assertions, ...comparisons }))('to %s', (_, looksEqual) => {
  const reordered = looksEqual === shallow ? [] : reorderedCases(library);

  test.each([...differentCases(library), ...reordered])('%s differ', (_, a, b) => {
    expect([looksEqual(a, b), looksEqual(b, a)]).toEqual([false, false]);
    expect(looksEqual({ held: a }, { held: b })).toBe(false);
  });
});

// Since version 5, it copies `entries()` into a Map. Only a prototype for each order would stop that, and then
// node:assert would call equal contents different. The pitfalls page gives the way round.
test.each(reorderedCases(library))(
  'zustand’s shallow tells %s apart only inside an array',
  (_, a, b) => {
    expect([shallow(a, b), shallow([a], [b]), shallow([...a.keys()], [...b.keys()])]).toEqual([
      !process.env.PREVIOUS_HOSTS,
      false,
      false,
    ]);
  },
);

test('a failure in Vitest shows the entries that differ', () => {
  const [mine, theirs] = [SortedMap.of([1, 'mine']), SortedMap.of([1, 'theirs'])];
  expect(() => expect(mine).toEqual(theirs)).toThrow(/mine[^]*theirs/);
});

describe('a builder', () => {
  const builderOf = (value) => SortedMap.builder().set(1, value);

  test.each(Object.entries({ ...assertions, ...comparisons }))(
    'differs from one with other contents to %s',
    (_, isEqual) => expect(isEqual(builderOf('a'), builderOf('b'))).toBe(false),
  );

  test('is refused by structuredClone, and left as it is by valtio', () => {
    const builder = builderOf('a');
    expect(() => structuredClone(builder)).toThrow(
      expect.objectContaining({ name: 'DataCloneError' }),
    );
    expect(proxy({ builder }).builder).toBe(builder);
  });
});
