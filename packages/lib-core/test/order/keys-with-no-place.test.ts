import assert from 'node:assert/strict';
import { Order, SortedMap, SortedSet } from 'sortwood';
import { validate } from 'sortwood/inspect';
import { describe, it } from 'vitest';
import { boundedCallsOf, factoriesOf, queriesOf, splitsOf, writesOf } from '../support/calls.js';
import { assertHolds, collect, FAMILIES, MAP, MULTISET, rowsOf, SET } from '../support/families.js';

const noPlace = (shown) =>
  `${shown} has no place in natural order. ` +
  'Use a number, bigint, string, boolean, Date or array of these, or pass { compare }.';
const clash = (shown, kind, others) =>
  `cannot order ${shown} (${kind}) among ${others}. Convert it, or pass { compare }.`;

const LIST_ADVICE = ' For a plain list, use toArray(convert).';

const UNDEFINED = [undefined, 'undefined is never a key. Pass a real key.'];

const NEVER_NATURAL = [
  UNDEFINED,
  [null, noPlace('null')],
  [NaN, noPlace('NaN')],
  [new Date(NaN), noPlace('Invalid Date')],
  [{ id: 1 }, noPlace('{ id: 1 }')],
  [Object.create(null), noPlace('{}')],
  [Symbol('id'), noPlace('Symbol(id)')],
  [Math.abs, noPlace('[function abs]')],
  [[1, NaN], noPlace('[1, NaN]')],
  [[1, [null]], noPlace('[1, [null]]')],
  [new Array(1), noPlace('[undefined]')],
];

// Each of these would tie with a stored key if it were coerced.
const AMONG_NUMBERS = [
  ['1', clash('"1"', 'a string', 'numbers')],
  ['7', clash('"7"', 'a string', 'numbers')],
  [1n, clash('1n', 'a bigint', 'numbers')],
  [true, clash('true', 'a boolean', 'numbers')],
  [new Date(1), clash('1970-01-01T00:00:00.001Z', 'a Date', 'numbers')],
  [[1], clash('[1]', 'an array', 'numbers')],
];
const AMONG_STRINGS = [
  [1, clash('1', 'a number', 'strings')],
  [7, clash('7', 'a number', 'strings')],
  [['1'], clash('["1"]', 'an array', 'strings')],
];
const AMONG_DATES = [
  [1, clash('1', 'a number', 'Dates')],
  [{ getTime: 1 }, noPlace('{ getTime: 1 }')],
];
const BESIDE_AN_ARRAY = [
  [1, 2],
  'cannot order [1, 2] beside [1, "a"], which has a part of another kind. ' +
    'Convert it, or pass { compare }.',
];

const SETTINGS = [
  { title: 'nothing', keys: [], strays: NEVER_NATURAL },
  { title: 'numbers', keys: [0, 1, 2], strays: [...NEVER_NATURAL, ...AMONG_NUMBERS] },
  { title: 'strings', keys: ['0', '1', '2'], strays: [...NEVER_NATURAL, ...AMONG_STRINGS] },
  { title: 'arrays', keys: [[0], [1, 'a']], strays: [...NEVER_NATURAL, BESIDE_AN_ARRAY] },
  {
    title: 'descending numbers',
    keys: [2, 1, 0],
    compare: Order.reverse(),
    strays: [...NEVER_NATURAL, ...AMONG_NUMBERS],
  },
  {
    title: 'descending strings',
    keys: ['2', '1', '0'],
    compare: Order.reverse(),
    strays: [...NEVER_NATURAL, ...AMONG_STRINGS],
  },
  {
    title: 'Dates',
    keys: [0, 1, 2].map((n) => new Date(n)),
    strays: [...NEVER_NATURAL, ...AMONG_DATES],
  },
  {
    title: 'descending arrays',
    keys: [[2], [1, 'a']],
    compare: Order.reverse(),
    strays: [...NEVER_NATURAL, BESIDE_AN_ARRAY],
  },
  {
    title: 'keys ordered by a field',
    keys: [{ n: 0 }, { n: 1 }],
    compare: Order.chain(Order.by((key) => key.n)),
    strays: [UNDEFINED],
  },
  { title: 'nothing, with a comparator', keys: [], compare: () => 0, strays: [UNDEFINED] },
  {
    title: 'keys with a comparator',
    keys: [0, 1, 2],
    compare: (a = 1, b = 1) => a - b,
    strays: [UNDEFINED],
  },
];

describe.each(FAMILIES)('a key with no place in a $name', (family) => {
  describe.each(SETTINGS)('of $title', ({ keys, compare, strays }) => {
    const collections = () =>
      [1, 8].map((leafSize) => collect(family, keys, { compare, leafSize }));
    const views = () => collections().flatMap((c) => [c, c.reversed().slice(1)]);

    function assertRefused(calls, targets, cases = strays) {
      for (const [caller, call] of calls) {
        for (const [key, cause] of cases) {
          const isMapped = caller.endsWith('.map') && cause.includes('no place');
          const told = isMapped ? cause + LIST_ADVICE : cause;
          const expected = { name: 'TypeError', message: `${caller}: ${told}` };
          for (const target of targets) assert.throws(() => call(target, key), expected);
        }
      }
    }

    const realKeys = strays.filter((stray) => stray !== UNDEFINED);

    it('makes each write throw, and the collection stays whole', () => {
      const targets = collections();
      assertRefused([...writesOf(family), ...splitsOf(family)], targets);
      assertRefused(boundedCallsOf(family, 'deleteRange'), targets, realKeys);
      for (const target of targets) {
        validate(target);
        assertHolds(family, target, rowsOf(keys));
      }
    });

    it('makes each order query throw', () => {
      const targets = views().slice(1, 3);
      assertRefused(queriesOf(family, keys[0] ?? 0), targets);
      assertRefused(boundedCallsOf(family, 'range'), targets, realKeys);
    });

    it('makes each factory throw', () => {
      const calls = factoriesOf(family).map(([caller, make]) => [
        caller,
        (before, key) => make([...before, key], { compare }),
      ]);
      assertRefused(calls, [keys]);
    });

    it('is absent to a look-up', () => {
      const answers = { has: false, indexOf: -1 };
      if (family === MAP) Object.assign(answers, { get: undefined, getEntry: undefined });
      if (family === MULTISET) answers.count = 0;
      for (const view of views()) {
        for (const [method, answer] of Object.entries(answers)) {
          for (const [key] of strays) assert.equal(view[method](key), answer);
        }
      }
    });

    it('is absent to a delete', () => {
      for (const collection of collections()) {
        for (const [key] of strays) {
          assert.equal(collection.delete(key), collection);
          if (family !== MULTISET) assert.equal(collection.deleteAll([key]), collection);
        }
      }
    });

    if (family === MULTISET) return;

    it('is absent to a builder in the middle of a load, which survives refusing it', () => {
      for (const [key] of strays) {
        const loading = () => family.putAll(family.factory.builder({ compare }), rowsOf(keys));
        assert.equal(loading().has(key), false);
        if (family === MAP) assert.equal(loading().get(key), undefined);
        const builder = loading();
        assert.throws(() => family.put(builder, { key }), TypeError);
        assertHolds(family, builder.delete(key).deleteAll([key]).build(), rowsOf(keys));
      }
    });
  });

  it('makes `of` throw', () => {
    assert.throws(
      () => family.factory.of(family.item({ key: NaN })),
      new TypeError(`${family.name}.of: ${noPlace('NaN')}`),
    );
  });

  it('is any kind but the present one, so an emptied collection takes a new kind', () => {
    const emptied = collect(family, [1]).delete(1);
    assertHolds(family, family.putAll(emptied, rowsOf(['a', 'b'])), rowsOf(['a', 'b']));
  });

  it('is for a custom comparator to judge, and what that throws reaches the caller', () => {
    const complaint = new Error('not a key');
    const compare = (a, b) => {
      if (a === 'bad' || b === 'bad') throw complaint;
      return String(a).length - String(b).length;
    };
    const keys = [{}, null, NaN].toReversed();
    const collection = collect(family, keys, { compare });
    assert.ok(keys.every((key) => collection.has(key)));
    const lookUps = ['has', 'indexOf', 'delete'].map((name) => [name, (c, key) => c[name](key)]);
    for (const [, call] of [...writesOf(family), ...queriesOf(family, null), ...lookUps]) {
      assert.throws(
        () => call(collection, 'bad'),
        (error) => error === complaint,
      );
    }
    assertHolds(family, collection, rowsOf(keys));
  });
});

describe('a key with no place', () => {
  it('is refused by update before the callback runs', () => {
    for (const target of [SortedMap.empty(), SortedMap.builder(), SortedMap.of([1, 1])]) {
      assert.throws(() => target.update(NaN, assert.fail), TypeError);
    }
  });

  it('is refused as the other end of a sub-range, even of nothing', () => {
    assert.throws(
      () => collect(SET, []).subSet(1, 'a'),
      new TypeError(`SortedSet.subSet: ${clash('1', 'a number', 'strings')}`),
    );
  });

  it('is cut short in the message when it is long', () => {
    const add = (length) => () => SortedSet.of(1).add('x'.repeat(length));
    assert.throws(add(58), /cannot order "x{58}" \(a string\)/);
    assert.throws(add(5000), /cannot order "x{59}… \(a string\)/);
  });

  it('is shown even when it is cyclic, a collection, or cannot be printed', () => {
    const cyclic = {};
    cyclic.self = cyclic;
    for (const [key, shown] of [
      [cyclic, '{ self: [Circular] }'],
      [SortedSet.of(1), '[SortedSet]'],
      [{ toString: assert.fail }, '[object]'],
    ]) {
      assert.throws(() => SortedSet.of(key), new TypeError(`SortedSet.of: ${noPlace(shown)}`));
    }
  });

  it('is read only as far as the message shows it', () => {
    let reads = 0;
    const level = (below) => ({
      get left() {
        return (reads++, below);
      },
      right: below,
    });
    const shared = Array.from({ length: 16 }).reduce(level, 0);
    assert.throws(() => SortedSet.of(shared), /: \{ left: \{ left: .*… has no place/);
    assert.ok(reads < 16, `${reads} reads`);
  });

  it('includes an array that holds itself, or is nested over 1,000 deep', () => {
    const nested = (depth) => Array.from({ length: depth }).reduce((inner) => [inner], 1);
    const cyclic = [1];
    cyclic.push(cyclic);
    const set = SortedSet.of(nested(1000));
    assert.ok(set.has(nested(1000)));
    for (const key of [cyclic, nested(1001)]) {
      assert.equal(set.has(key), false);
      assert.throws(() => set.add(key), /^TypeError: SortedSet\.add: .+ has no place/);
    }
  });
});
