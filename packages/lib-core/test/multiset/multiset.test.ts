import { Order, SortedMultiset, SortedSet } from 'sortwood';
import { stats, validate, withLeafSize } from 'sortwood/inspect';
import { describe, expect, it } from 'vitest';
import { tripwire } from '../algebra/tripwire.js';
import { caseBlind, counting, integers } from '../support/keys.js';

const letters = (text) => SortedMultiset.from(text, { compare: caseBlind });
const spelled = (view) => [...view].join('');

describe('making a multiset', () => {
  it('keeps repeats by every route', () => {
    expect(SortedMultiset.of(2, 1, 2).toJSON()).toEqual([1, 2, 2]);
    expect(SortedMultiset.empty().add(1).add(1).toJSON()).toEqual([1, 1]);
    expect(String(letters('bAa'))).toBe('SortedMultiset(3) { "A", "a", "b" }');
  });

  it('from a set or multiset keeps its order, unless another is given', () => {
    expect([...SortedMultiset.from(SortedSet.of(1, 2).reversed()).add(2)]).toEqual([2, 2, 1]);
    expect(spelled(SortedMultiset.from(letters('aAb')).add('B'))).toBe('aAbB');
    expect(spelled(SortedMultiset.from(letters('aAb'), { compare: Order.natural }))).toBe('Aab');
  });

  it('from a reversed view keeps equal items as the view shows them, and adds after them', () => {
    const backwards = letters('aAb').reversed();
    expect(spelled(backwards.toSortedMultiset().add('B'))).toBe('bBAa');
    expect(spelled(SortedMultiset.from(backwards).add('a'))).toBe('bAaa');
  });

  it('into a set keeps the first of equal items', () => {
    expect(spelled(SortedSet.from(letters('AabB')))).toBe('Ab');
  });

  it('gives what SortedMultiset.is knows, which a view or a set is not', () => {
    const multiset = SortedMultiset.of(1);
    const values = [multiset, multiset.slice(), SortedSet.of(1), [1], null];
    expect(values.map(SortedMultiset.is)).toEqual([true, false, false, false, false]);
    expect(multiset).toBeInstanceOf(SortedMultiset);
    expect(SortedSet.is(multiset)).toBe(false);
    expect(multiset.toSortedMultiset()).toBe(multiset);
  });
});

describe('filter, partition and map', () => {
  const multiset = letters('aAbBa');
  const isSmall = (letter) => letter >= 'a';

  it('give multisets, from views too', () => {
    const view = multiset.reversed();
    const results = [view.filter(() => true), ...view.partition(isSmall), view.map(isSmall)];
    expect(results.every(SortedMultiset.is)).toBe(true);
    expect(results.map(spelled)).toEqual(['BbaAa', 'baa', 'BA', 'falsefalsetruetruetrue']);
  });

  it('give the multiset itself when all pass', () => {
    expect(multiset.partition(() => true)[0]).toBe(multiset);
    expect(multiset.partition(isSmall).map(spelled)).toEqual(['aab', 'AB']);
  });

  it('map uses natural order unless told, and keeps items that come to tie in their order', () => {
    expect(spelled(multiset.map(String))).toBe('ABaab');
    expect(spelled(multiset.reversed().map(String, { compare: () => 0 }))).toBe('BbaAa');
  });
});

describe('equals', () => {
  it('with sameKey also asks that equal items are the same, in the same order', () => {
    const multiset = letters('aAb');
    const exactly = { sameKey: Object.is };
    expect(multiset.equals('AAB')).toBe(true);
    expect(multiset.equals('baA', exactly)).toBe(true);
    expect(multiset.equals('Aab', exactly)).toBe(false);
    expect(multiset.reversed().equals(multiset.reversed(), exactly)).toBe(true);
  });

  it('takes an item with no place for one that the multiset lacks', () => {
    for (const stray of [undefined, null, NaN, '2']) {
      expect(SortedMultiset.of(1, 2).equals([1, stray])).toBe(false);
      expect(SortedMultiset.of(1, 2).equals([1, 2, stray])).toBe(false);
    }
  });
});

describe('bad input', () => {
  const multiset = SortedMultiset.of(1, 2, 2);

  it.each([undefined, null, NaN, {}, '2'])('%s cannot be added, and is absent', (item) => {
    expect(() => multiset.add(item)).toThrow(TypeError);
    expect(() => multiset.add(item)).toThrow('SortedMultiset.add: ');
    expect(() => multiset.addAll([3, item])).toThrow('SortedMultiset.addAll: ');
    expect(() => multiset.floor(item)).toThrow('SortedMultiset.floor: ');
    expect(() => multiset.rank(item)).toThrow('SortedMultiset.rank: ');
    expect(() => SortedMultiset.of(1, item)).toThrow('SortedMultiset.of: ');
    expect([multiset.count(item), multiset.indexOf(item)]).toEqual([0, -1]);
    expect(multiset.delete(item)).toBe(multiset);
  });

  it('an empty multiset refuses an item with no place too', () => {
    expect(() => SortedMultiset.empty().add(NaN)).toThrow('NaN has no place in natural order');
    expect(() => letters('').add(undefined)).toThrow('undefined is never a key');
  });

  it.each([
    ['empty: expected compare', () => SortedMultiset.empty({ compare: 1 })],
    ['from: expected an iterable', () => SortedMultiset.from({})],
    ['addAll: expected an iterable', () => multiset.addAll(1)],
    ['equals: expected an iterable', () => multiset.equals({})],
    ['equals: unknown property "sameValue"', () => multiset.equals([], { sameValue: Object.is })],
    ['deleteRange: unknown property "from"', () => multiset.deleteRange({ from: 1 })],
    ['map: expected the callback', () => multiset.map()],
  ])('is named: SortedMultiset.%s', (message, work) => {
    expect(work).toThrow(TypeError);
    expect(work).toThrow(`SortedMultiset.${message}`);
  });

  it('a broken comparator is loud from the first item on', () => {
    for (const compare of [(a, b) => (a > b ? 1 : -1), (a, b) => a > b]) {
      expect(() => SortedMultiset.empty({ compare }).add(1)).toThrow('The comparator returned');
      expect(() => SortedMultiset.from([1], { compare })).toThrow('The comparator returned');
    }
  });

  it('subtraction orders repeats of Infinity', () => {
    const far = SortedMultiset.from([Infinity, 1, Infinity], { compare: (a, b) => a - b });
    expect(far.add(Infinity).count(Infinity)).toBe(3);
  });

  it('a comparator that throws part-way leaves the multiset as it was', () => {
    const { wire, atEveryCall } = tripwire();
    const items = [1, 2, 2, 2, 3, 3];
    const kept = withLeafSize(SortedMultiset.from(items, { compare: wire((a, b) => a - b) }), 2);
    atEveryCall(
      () => kept.addAll([2, 0, 3, 4]).add(2).delete(2).deleteRange({ gte: 3 }),
      () => expect([...kept]).toEqual(items),
    );
    validate(kept);
  });
});

describe('costs', () => {
  const { compare, count } = counting();
  const repeats = () => SortedMultiset.from([0, ...integers(0, 4000).fill(1), 2], { compare });

  it.each(['count', 'indexOf', 'floor', 'ceiling', 'rank', 'add', 'delete'])(
    '%s does not walk along equal items',
    (name) => {
      const multiset = repeats();
      expect(count(() => multiset[name](1))).toBeLessThan(32);
    },
  );

  it('a write among equal items copies one path', () => {
    const multiset = repeats();
    const { nodes, height } = stats(multiset);
    for (const next of [multiset.add(1), multiset.delete(1), multiset.deleteAt(2000)]) {
      expect(stats(multiset, next).nodes - nodes).toBeLessThanOrEqual(height + 2);
    }
  });

  it('items already in order, repeats included, load in linear time', () => {
    expect(count(repeats)).toBeLessThanOrEqual(2 * 4002);
  });
});
