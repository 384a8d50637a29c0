import assert from 'node:assert/strict';
import { SortedMap } from 'sortwood';
import { describe, it } from 'vitest';
import { assertHolds, collect, FAMILIES, MAP, MULTISET, rowsOf, SET } from '../support/families.js';

const KEYS = [1, 2, 3];

const NO_ITERABLES = [
  [{ a: 1 }, '{ a: 1 }'],
  [{ length: 0 }, '{ length: 0 }'],
  [7, '7'],
  [null, 'null'],
  [undefined, 'undefined'],
];

const NO_OBJECTS = [
  [7, '7'],
  ['a', '"a"'],
  [null, 'null'],
  [[1, 2], '[1, 2]'],
  [new Date(0), '1970-01-01T00:00:00.000Z'],
  [Math.min, '[function min]'],
];

function assertRefuses(call, caller, cause, Kind = TypeError) {
  assert.throws(call, new Kind(`${caller}: ${cause}.`));
}

/** Asserts that `call` wants an object, and one with no property but the `known`. */
function assertChecksOptions(call, caller, known) {
  for (const [value, shown] of NO_OBJECTS) {
    assertRefuses(
      () => call(value),
      caller,
      `expected an object such as { ${known} }, got ${shown}`,
    );
  }
  for (const value of [1, undefined]) {
    assertRefuses(() => call({ typo: value }), caller, `unknown property "typo". Use ${known}`);
  }
}

describe.each(FAMILIES)('a $name', (family) => {
  const { name, factory } = family;
  const { head, tail, sub, putAll } = family.methods;
  const hasBuilder = family !== MULTISET;
  const both = () => [collect(family, []), collect(family, KEYS)];

  it('is not made with new, nor by a plain call', () => {
    const message = `${name} is not a constructor. Use ${name}.of or another of its factories.`;
    assert.throws(() => new factory(), new TypeError(message));
    assert.throws(() => factory(), new TypeError(message));
  });

  it('refuses what is no iterable', () => {
    const collection = collect(family, KEYS);
    const takers = [
      [factory, name, 'from'],
      [collection, name, putAll],
    ];
    if (family === MAP)
      takers.push([{ groupBy: (x) => factory.groupBy(x, String) }, name, 'groupBy']);
    if (hasBuilder) {
      takers.push([factory, name, 'fromSorted'], [collection, name, 'deleteAll']);
      for (const method of [putAll, 'deleteAll']) {
        takers.push([collection.toBuilder(), `${name}Builder`, method]);
      }
    }
    for (const [target, owner, method] of takers) {
      for (const [value, shown] of NO_ITERABLES) {
        const cause = `expected an iterable, such as an array, got ${shown}`;
        assertRefuses(() => target[method](value), `${owner}.${method}`, cause);
      }
    }
    assertHolds(family, collection, rowsOf(KEYS));
  });

  it('refuses bad options, and a compare that is no function', () => {
    const takers = {
      empty: (options) => factory.empty(options),
      from: (options) => factory.from(collect(family, KEYS), options),
      ...(hasBuilder && {
        fromSorted: (options) => factory.fromSorted([], options),
        builder: (options) => factory.builder(options),
      }),
      ...(family === MAP
        ? { groupBy: (options) => factory.groupBy([], String, options) }
        : { map: (options) => factory.empty().map(String, options) }),
    };
    for (const [method, call] of Object.entries(takers)) {
      const caller = `${name}.${method}`;
      assertChecksOptions(call, caller, 'compare');
      for (const compare of ['desc', null]) {
        const cause = `expected compare to be a function, got ${JSON.stringify(compare)}`;
        assertRefuses(() => call({ compare }), caller, cause);
      }
    }
  });

  it.each(['range', 'deleteRange'])('refuses bad bounds in %s', (method) => {
    const known = 'gte, gt, lte, lt, prefix';
    const caller = `${name}.${method}`;
    for (const target of both()) {
      assertChecksOptions((bounds) => target[method](bounds), caller, known);
      const cause = `expected an object such as { ${known} }, got undefined`;
      assertRefuses(() => target[method](), caller, cause);
    }
  });

  it('refuses an inclusive that is no boolean', () => {
    const cause = (name, shown) => `expected ${name} to be a boolean, got ${shown}`;
    for (const target of both()) {
      for (const method of [head, tail]) {
        const call = () => target[method](1, { inclusive: false });
        assertRefuses(call, `${name}.${method}`, cause('inclusive', '{ inclusive: false }'));
      }
      const between = (options) => target[sub](1, 2, options);
      assertChecksOptions(between, `${name}.${sub}`, 'fromInclusive, toInclusive');
      for (const option of ['fromInclusive', 'toInclusive']) {
        assertRefuses(() => between({ [option]: 0 }), `${name}.${sub}`, cause(option, 0));
        assert.equal(between({ [option]: undefined }).size, between().size);
      }
    }
  });

  it('refuses a sub-range that starts after its end, in its own order', () => {
    for (const target of both()) {
      const caller = `${name}.${sub}`;
      assertRefuses(() => target[sub](3, 1), caller, 'from (3) is after to (1)', RangeError);
      const backwards = () => target.reversed()[sub](1, 3);
      assertRefuses(backwards, caller, 'from (1) is after to (3)', RangeError);
    }
  });

  it('refuses a callback that is no function, even when it would not call it', () => {
    const methods = ['forEach', 'reduce', 'some', 'every', 'find', 'filter', 'partition'];
    methods.push('rangeWhere', family === MAP ? 'mapValues' : 'map');
    if (hasBuilder) methods.push('edit');
    for (const target of both()) {
      for (const method of methods) {
        const cause = 'expected the callback to be a function, got "id"';
        assertRefuses(() => target[method]('id'), `${name}.${method}`, cause);
      }
    }
  });

  it('refuses to reduce with no initial value, but takes undefined for one', () => {
    for (const target of both()) {
      assertRefuses(() => target.reduce(() => 1), `${name}.reduce`, 'pass an initial value');
      assert.equal(
        target.reduce((total) => total, undefined),
        undefined,
      );
    }
  });

  it.each([true, NaN, undefined])('refuses %s as an answer to rangeWhere', (answer) => {
    assertRefuses(
      () => collect(family, ['a']).rangeWhere(() => answer),
      `${name}.rangeWhere`,
      `expected a number from the callback for "a", got ${answer}`,
    );
  });
});

describe.each([MAP, SET])('$name.fromSorted', (family) => {
  const { name, factory } = family;

  it.each([
    [[2, 1], 1, '1'],
    [[1, 2, 2, 0], 2, '2'],
    [[0, -0], 1, '-0'],
    [['a', 'b', 'b'], 2, '"b"'],
    [['a', 'c', 'b'], 2, '"b"'],
    [[[1], [1]], 1, '[1]'],
    [[...new Array(64).keys(), 10], 64, '10'],
    [[2, 1, 3], 2, '3', (a, b) => b - a],
  ])('names the first index that is not strictly ascending (%#)', (keys, index, shown, compare) => {
    assertRefuses(
      () => factory.fromSorted(rowsOf(keys).map(family.item), { compare }),
      `${name}.fromSorted`,
      `${shown} at index ${index} is not after the key before it. ` +
        `Use ${name}.from for input in any order`,
      RangeError,
    );
  });
});

describe('a SortedMap', () => {
  it.each([
    ['ab', '"ab"'],
    [[9], '[9]'],
    [[9, 9, 9], '[9, 9, 9]'],
    [{ key: 9 }, '{ key: 9 }'],
    [null, 'null'],
  ])('refuses %j as an entry, and gives its index', (entry, shown) => {
    const map = collect(MAP, KEYS);
    const entries = [[1, 'changed'], [8, 'added'], entry];
    const takers = {
      'SortedMap.of': () => SortedMap.of(...entries),
      'SortedMap.from': () => SortedMap.from(entries),
      'SortedMap.fromSorted': () => SortedMap.fromSorted(entries),
      'SortedMap.setAll': () => map.setAll(entries),
      'SortedMapBuilder.setAll': () => map.toBuilder().setAll(entries),
    };
    for (const [caller, call] of Object.entries(takers)) {
      assertRefuses(call, caller, `expected a [key, value] pair at index 2, got ${shown}`);
    }
    assertHolds(MAP, map, rowsOf(KEYS));
  });

  it('refuses a value where update or groupBy wants a function', () => {
    const cause = (name) => `expected ${name} to be a function, got 5`;
    assertRefuses(() => SortedMap.empty().update(1, 5), 'SortedMap.update', cause('the callback'));
    const inBuilder = () => SortedMap.builder().update(1, 5);
    assertRefuses(inBuilder, 'SortedMapBuilder.update', cause('the callback'));
    assertRefuses(() => SortedMap.groupBy([], 5), 'SortedMap.groupBy', cause('keyOf'));
  });
});
