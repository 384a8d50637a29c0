import assert from 'node:assert/strict';
import { Order, SortedMap, SortedMultiset, SortedSet } from 'sortwood';
import { validate } from 'sortwood/inspect';
import { describe, expect, it } from 'vitest';
import { assertHolds, collect, FAMILIES, MAP, rowsOf, SET } from '../support/families.js';
import { caseBlind, integers, scattered } from '../support/keys.js';

const backwards = (a, b) => b - a;

describe.each(FAMILIES)('$name', (family) => {
  const { factory } = family;
  const items = (keys) => rowsOf(keys).map(family.item);

  it('.empty has nothing, in natural order unless given a comparator', () => {
    for (const options of [undefined, {}, { compare: undefined }]) {
      assertHolds(family, factory.empty(options), []);
      assert.equal(factory.empty(options).compare, Order.natural);
    }
    assert.equal(factory.empty({ compare: backwards }).compare, backwards);
  });

  it('.of sorts its arguments', () => {
    assertHolds(family, factory.of(), []);
    assertHolds(family, factory.of(...items([2, 10, 1])), rowsOf([1, 2, 10]));
  });

  it.each([0, 1, 64, 65, 128, 129, 193, 300])('.from sorts %i keys given in any order', (size) => {
    const keys = integers(0, size);
    const rotated = [...keys.slice(1), ...keys.slice(0, 1)];
    for (const input of [keys, keys.toReversed(), scattered(keys), rotated]) {
      const collection = factory.from(items(input));
      validate(collection);
      assertHolds(family, collection, rowsOf(keys));
    }
  });

  it('.from reads any iterable, once', () => {
    const builtIn = new (family === MAP ? Map : Set)(items([2, 1]));
    for (const source of [builtIn, items([2, 1]).values()]) {
      assertHolds(family, factory.from(source), rowsOf([1, 2]));
    }
  });

  it('.from closes an iterator that it gives up on', () => {
    const source = (function* () {
      yield* items([1, NaN, 2]);
    })();
    assert.throws(() => factory.from(source), TypeError);
    assert.equal(source.next().done, true);
  });

  it('.from keeps the order of a collection or view, unless given another', () => {
    const source = collect(family, [1, 2, 3], { compare: backwards });
    assert.equal(factory.from(source, {}).compare, backwards);
    assertHolds(family, factory.from(source.slice(1)), rowsOf([2, 1]));
    assertHolds(family, factory.from(source.reversed(), { compare: backwards }), rowsOf([3, 2, 1]));
    const natural = factory.from(source, { compare: Order.natural });
    assert.equal(natural.compare, Order.natural);
    assertHolds(family, natural, rowsOf([1, 2, 3]));
  });

  it('.from takes no order from an iterable that merely has a compare', () => {
    const source = Object.assign(items([2, 1]), { compare: backwards });
    assertHolds(family, factory.from(source), rowsOf([1, 2]));
  });

  it('.is and instanceof know its collections, and nothing else', () => {
    const own = collect(family, [1]);
    const others = FAMILIES.filter((other) => other !== family).map((other) => collect(other, [1]));
    const strangers = [null, undefined, 1, family.name, {}, [], new Map(), new Set(), factory];
    const views = [own.slice(), own.reversed(), SortedMap.empty().keySet()];
    for (const value of [own, ...others, ...strangers, ...views, own.toBuilder?.()]) {
      assert.equal(factory.is(value), value === own);
      assert.equal(value instanceof factory, value === own);
    }
    expect(own).toBeInstanceOf(factory);
    assert.equal(factory.name, family.name);
  });

  it('has factories that work when passed around on their own', () => {
    const { from, is } = factory;
    assert.ok(is(from(items([1]))));
  });

  it('has views that offer no writes', () => {
    const view = collect(family, [1]).slice();
    for (const write of [family.methods.put, 'delete', 'clear', 'deleteRange', 'pollFirst']) {
      assert.equal(view[write], undefined);
    }
  });
});

describe.each([MAP, SET])('$name', (family) => {
  const { factory } = family;

  it.each([0, 1, 64, 65, 300])(
    '.fromSorted loads %i keys in the order of its comparator',
    (size) => {
      const rows = rowsOf(integers(0, size));
      for (const [input, compare] of [[rows], [rows.toReversed(), backwards]]) {
        const collection = factory.fromSorted(input.map(family.item).values(), { compare });
        validate(collection);
        assertHolds(family, collection, input);
      }
    },
  );

  it('.fromSorted keeps the order of a view', () => {
    const loaded = factory.fromSorted(collect(family, [1, 2]).reversed());
    assertHolds(family, family.putAll(loaded, rowsOf([3])), rowsOf([3, 2, 1]));
  });

  it('.builder starts empty, and says what it is', () => {
    assertHolds(family, factory.builder().build(), []);
    assert.equal(String(factory.builder()), `[object ${family.name}Builder]`);
  });
});

describe('SortedMultiset.from', () => {
  it('keeps equal items in the order they came, when the input is not sorted', () => {
    assert.equal([...SortedMultiset.from('baBAc', { compare: caseBlind })].join(''), 'aAbBc');
  });
});

describe('a collection made from another family', () => {
  it('keeps the order of a set or multiset, and repeats only in a multiset', () => {
    const set = SortedSet.from(SortedMultiset.from([1, 2, 2], { compare: backwards }));
    assert.deepEqual([...set.add(1)], [2, 1]);
    assert.deepEqual([...SortedMultiset.from(set).add(1)], [2, 1, 1]);
  });

  it('takes no order from a map for its entries, nor from a set for its pairs', () => {
    const entries = rowsOf([1, 2]).map(MAP.item);
    const set = SortedSet.from(SortedMap.from(entries, { compare: backwards }));
    assert.deepEqual([...set], entries);
    assert.deepEqual([...SortedMap.from(set.reversed())], entries);
  });
});

describe('SortedMap.groupBy', () => {
  it('sorts the groups, and keeps the items of each in the order they came', () => {
    const items = scattered(integers(0, 300));
    const groups = SortedMap.groupBy(items.values(), (n) => n % 70);
    validate(groups);
    const expected = integers(0, 70).map((key) => [key, items.filter((n) => n % 70 === key)]);
    assert.deepEqual([...groups], expected);
  });

  it('calls back with each item and its index, undefined items included', () => {
    const calls = [];
    const groups = SortedMap.groupBy(['a', undefined], (...given) => calls.push(given) > 0);
    assert.deepEqual(calls, [
      ['a', 0],
      [undefined, 1],
    ]);
    assert.deepEqual([...groups], [[true, ['a', undefined]]]);
  });

  it('files keys that tie under the first of them', () => {
    const groups = SortedMap.groupBy('bAaB', (letter) => letter, { compare: caseBlind });
    assert.deepEqual(Object.fromEntries(groups), { A: ['A', 'a'], b: ['b', 'B'] });
  });

  it('does not take the order of the collection that it groups', () => {
    const groups = SortedMap.groupBy(collect(MAP, [1, 2], { compare: backwards }), ([key]) => key);
    assert.deepEqual([...groups.keys()], [1, 2]);
  });
});
