import { SortedMap, SortedMultiset, SortedSet } from 'sortwood';
import { createCodec } from 'sortwood/codec';
import { describe, expect, test, vi } from 'vitest';
import { byRank, codec, line, newTextOf, range, reload, textOf } from './support/codec.js';

const nested = (depth, wrap = (inner) => [inner]) => line(0, depth + 1, wrap).at(-1);

/** Records of arrays that each hold the one before twice, so the last spells 2 ** `count` values. */
const doubling = (count) => range(count, (i) => ['Array', i === 0 ? [0] : [[i - 1], [i - 1]]]);

describe('values', () => {
  test('nest deeper than the stack could go', () => {
    let depth = 0;
    for (let at = reload(nested(20_000, (next) => ({ next }))); at; at = at.next) depth++;
    expect(depth).toBe(20_000);
  });

  test('that would be vast if spelled out stay shared', () => {
    const [left, right] = reload(SortedMap.of([1, nested(60, (inner) => [inner, inner])])).get(1);
    expect(left === right).toBe(true);
  });

  test('a text that is itself deeply nested is refused', () => {
    const text = textOf([], 7).replace('7', '['.repeat(2000) + ']'.repeat(2000));
    expect(() => codec.parse(text)).toThrow('at the root, expected a reference');
  });
});

test('a bigint may have 100,000 digits', () => {
  const most = 1n - 10n ** 100_000n;
  const message = 'a bigint is over the limit of 100000 digits.';
  expect(reload(most) === most).toBe(true);
  expect(() => codec.stringify([most - 1n])).toThrow(`state[0]: ${message}`);
  expect(() => codec.parse(textOf([], ['bigint', '1'.repeat(100_001)]))).toThrow(message);
});

describe('keys', () => {
  const tooDeep = 'a key has arrays nested past the limit of 1000 levels.';
  const tooLarge = 'the keys expand past the limit of 10000000 values beyond those saved.';
  const blind = createCodec({ comparators: { blind: () => 0 } });
  const multiset = (entries) => ['SortedMultiset', { compare: 'blind', entries }];
  const holes = (length) => ['SparseArray', { length, fields: {} }];
  const loading =
    (...records) =>
    () =>
      blind.parse(textOf(records)).size;

  test('may nest arrays 1,000 deep', () => {
    const deepest = nested(1000);
    expect(reload(SortedSet.of(deepest)).size).toBe(1);
    const tooDeepSet = SortedSet.from([{ rank: 0, path: [deepest] }], { compare: byRank });
    expect(() => codec.stringify([tooDeepSet])).toThrow(`state[0]: ${tooDeep}`);
    const both = [SortedSet.of(deepest), tooDeepSet];
    expect(() => codec.stringify(both)).toThrow(`state[1]: ${tooDeep}`);
  });

  test('nested far deeper are refused before the stack overflows', () => {
    const chain = range(20_000, (i) => ['Array', i === 0 ? [] : [[i - 1]]]);
    const text = textOf([...chain, ['SortedSet', { entries: [[19_999]] }]]);
    expect(() => codec.parse(text)).toThrow(tooDeep);
  });

  test.each([
    ['a set', [['SortedSet', { entries: [[59]] }]]],
    ['a map', [['SortedMap', { entries: [[0], 0, [59], 0] }]]],
    [
      'an addition',
      [
        ['SortedSet', { entries: [] }],
        ['SortedSet', { base: 60, add: [[59]] }],
      ],
    ],
    [
      'a deletion',
      [
        ['SortedSet', { entries: [] }],
        ['SortedSet', { base: 60, delete: [[59]] }],
      ],
    ],
    ['a field', [{ rank: [59] }, ['SortedSet', { compare: 'byRank', entries: [[60]] }]]],
  ])('that double sixty times in %s are refused at once', (_, records) => {
    expect(() => codec.parse(textOf([...doubling(60), ...records]))).toThrow(tooLarge);
  });

  test('that are vast objects with no place are refused without being spelled out', () => {
    const objects = range(60, (i) => (i === 0 ? {} : { l: [i - 1], r: [i - 1] }));
    const text = textOf([...objects, ['SortedSet', { entries: [[59]] }]]);
    expect(() => codec.parse(text)).toThrow('has no place in natural order');
  });

  test('may expand by 10,000,000 values, and 100 more for each key', () => {
    expect(loading(holes(10_000_099), multiset([[0]]))()).toBe(1);
    expect(loading(holes(10_000_100), multiset([[0]]))).toThrow(tooLarge);
    expect(loading(holes(5_000_099), multiset([[0], [0]]))()).toBe(2);
    expect(loading(holes(5_000_100), multiset([[0]]), multiset([[0]]))).toThrow(tooLarge);
  });

  test('earn 100 for each item saved, and pay 1 for each 1,000 characters', () => {
    const key = (text) => [holes(10_000_297), ['Array', [[0], text]], multiset([[1]])];
    expect(loading(...key('x'.repeat(999)))()).toBe(1);
    expect(loading(...key('x'.repeat(1000)))).toThrow(tooLarge);
  });

  test('that are objects do not pay for the large array that they all hold', () => {
    const table = new Array(1_000_000);
    const items = SortedSet.from(
      range(50, (rank) => ({ rank, table })),
      { compare: byRank },
    );
    expect(reload(items).size).toBe(50);
  });

  test('that are wide objects are measured once, however often they are used', () => {
    const read = vi.fn();
    const key = { rank: 0, ...range(20) };
    Object.defineProperty(key, 'field', { get: read, enumerable: true });
    codec.stringify(
      SortedMultiset.from(
        range(50, () => key),
        { compare: byRank },
      ),
    );
    // Once to save it, and once to measure it.
    expect(read).toHaveBeenCalledTimes(2);
  });

  test('may be null under a comparator that takes it', () => {
    expect(loading(multiset([null]))()).toBe(1);
  });

  test('that stringify would save but parse refuse are refused on saving', () => {
    const key = Object.assign(new Array(4_000_000), { rank: 0 });
    const items = SortedMultiset.from([key, key], { compare: byRank });
    expect(reload(items).size).toBe(2);
    expect(() => codec.stringify({ items: items.add(key) })).toThrow(`state.items: ${tooLarge}`);
  });

  test('pay for the search when an item is not where a change says', () => {
    const afterSpending = (index) => [
      multiset(range(2000)),
      holes(10_000_000 + 99 * 2000 + 99),
      multiset([[1]]),
      ['SortedMultiset', { base: 0, delete: [index, 1999] }],
    ];
    expect(loading(...afterSpending(1999))()).toBe(1999);
    expect(loading(...afterSpending(0))).toThrow(tooLarge);
  });
});

describe('the records of version 2', () => {
  const tooLarge = 'the keys expand past the limit of 10000000 values beyond those saved.';

  test("a type's data is measured before `load` meets it", () => {
    const load = vi.fn();
    const loading = createCodec({ types: { T: { is: () => false, save: String, load } } });
    const text = newTextOf([...doubling(60), ['Type', { name: 'T', data: [59] }]]);
    expect(() => loading.parse(text)).toThrow(tooLarge);
    expect(load).not.toHaveBeenCalled();
  });

  test('and so it is on saving', () => {
    const save = () => nested(60, (inner) => [inner, inner]);
    const saving = createCodec({
      types: { T: { is: (value) => value === nested, save, load: String } },
    });
    expect(() => saving.stringify(nested)).toThrow(tooLarge);
  });

  test('a multiset cannot be doubled past 10,000,000 items', () => {
    const doubled = (times) =>
      newTextOf([
        ['SortedMultiset', { entries: [1] }],
        ...range(times, (i) => ['SortedMultiset', { join: [i, i] }]),
      ]);
    expect(codec.parse(doubled(23)).size).toBe(2 ** 23);
    expect(() => codec.parse(doubled(60))).toThrow(
      'in record 24, a join is over the limit of 10000000 entries.',
    );
  });

  test('joins that must be sorted again pay for their keys', () => {
    const joins = (pieces) =>
      newTextOf([
        ['SparseArray', { length: 9_999_000, fields: {} }],
        ['SortedSet', { compare: 'blind', entries: [[0]] }],
        ['SortedSet', { entries: range(100) }],
        ['SortedSet', { entries: [100] }],
        ...range(100, () => ['SortedSet', { join: pieces }]),
      ]);
    const blind = createCodec({ comparators: { blind: () => 0 } });
    expect(blind.parse(joins([2, 3])).size).toBe(101);
    expect(() => blind.parse(joins([3, 2]))).toThrow(tooLarge);
  });

  test('splices may copy 10,000,000 values, and 16 for each one listed', () => {
    // Each copies 100,000 values beyond the 256 that are free, and leaves an empty array.
    const splices = (count) =>
      newTextOf([
        ['Array', range(100_256, () => 0)],
        ...range(count, () => ['Splice', { base: 0, edits: [[0, 100_256]] }]),
      ]);
    expect(codec.parse(splices(116))).toEqual([]);
    expect(() => codec.parse(splices(117))).toThrow(
      'in record 117, the splices copy past the limit of 10000000 values beyond those earned.',
    );
  });
});
