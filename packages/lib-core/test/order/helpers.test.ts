import assert from 'node:assert/strict';
import { Order, SortedSet } from 'sortwood';
import { describe, it } from 'vitest';

const subtract = (a, b) => a - b;
const byLength = Order.by((word) => word.length);
const sorted = (items, compare) => [...SortedSet.from(items, { compare })];

describe('Order.reverse', () => {
  it('turns natural order round, or a given comparator', () => {
    assert.deepEqual(sorted([2, 10, 1], Order.reverse()), [10, 2, 1]);
    assert.deepEqual(sorted(['b', 'ccc', 'aa'], Order.reverse(byLength)), ['ccc', 'aa', 'b']);
  });

  it('gives the same function for the same argument', () => {
    assert.equal(Order.reverse(), Order.reverse(Order.natural));
    assert.equal(Order.reverse(subtract), Order.reverse(subtract));
    assert.notEqual(Order.reverse(subtract), Order.reverse(byLength));
  });

  it('gives the comparator back when applied twice', () => {
    for (const compare of [Order.natural, subtract, Order.reverse(byLength)]) {
      assert.equal(Order.reverse(Order.reverse(compare)), compare);
    }
  });

  it('leaves no mark on the comparator, which may be frozen', () => {
    const frozen = Object.freeze((a, b) => a - b);
    assert.equal(Order.reverse(frozen), Order.reverse(frozen));
    assert.deepEqual(sorted([1, 2], Order.reverse(frozen)), [2, 1]);
  });
});

describe('Order.by', () => {
  it('orders by the selection, and ties items whose selections tie', () => {
    assert.deepEqual(sorted(['birch', 'yew', 'oak'], byLength), ['yew', 'birch']);
  });

  it('takes a comparator for the selections', () => {
    const longestFirst = Order.by((word) => word.length, Order.reverse());
    assert.deepEqual(sorted(['yew', 'birch'], longestFirst), ['birch', 'yew']);
  });

  it('ties two items whose selections are the same infinity, under subtraction', () => {
    const compare = Order.by((task) => task.due, subtract);
    assert.equal(compare({ due: Infinity }, { due: Infinity }), 0);
  });

  it('is loud about a missing field', () => {
    const compare = Order.by((task) => task.due);
    assert.throws(() => sorted([{ due: 1 }, {}], compare), /undefined has no place in natural/);
  });
});

describe('Order.chain', () => {
  it('lets the first comparator that does not tie decide', () => {
    const words = ['yew', 'birch', 'oak', 'alder', 'oak'];
    const compare = Order.chain(byLength, Order.reverse());
    assert.deepEqual(sorted(words, compare), ['yew', 'oak', 'birch', 'alder']);
  });

  it('asks no comparator after the one that decides', () => {
    assert.equal(Order.chain(() => -0, subtract, assert.fail)(1, 3), -2);
  });

  it('ties everything when it has no comparators', () => {
    assert.equal(Order.chain()(1, 2), 0);
  });

  it('goes past a subtraction of equal infinities', () => {
    assert.equal(Order.chain(subtract, () => 7)(Infinity, Infinity), 7);
  });

  it('does not take false or NaN for a tie', () => {
    assert.throws(() => Order.chain((a, b) => a > b, subtract)(1, 2), /returned false for 1 and 2/);
    assert.throws(() => Order.chain(() => NaN, subtract)(1, 2), /returned NaN for 1 and 2/);
  });
});

describe.each([
  { name: 'nullsFirst', place: (nil, rest) => [nil, ...rest] },
  { name: 'nullsLast', place: (nil, rest) => [...rest, nil] },
])('Order.$name', ({ name, place }) => {
  it('makes null a key, at that end', () => {
    assert.deepEqual(sorted([1, null, 0, null, -1], Order[name]()), place(null, [-1, 0, 1]));
    assert.deepEqual(sorted([null, 'a', ''], Order[name]()), place(null, ['', 'a']));
  });

  it('keeps null at that end whichever way the rest runs', () => {
    assert.deepEqual(sorted([1, null, 2], Order[name](Order.reverse())), place(null, [2, 1]));
  });

  it('treats an undefined field as null', () => {
    const compare = Order.by((task) => task.due, Order[name]());
    const tasks = [{ due: 2 }, {}, { due: 1 }, { due: null }];
    assert.deepEqual(sorted(tasks, compare), place({}, [{ due: 1 }, { due: 2 }]));
  });

  it('does not make undefined a key', () => {
    assert.throws(() => sorted([undefined], Order[name]()), /undefined is never a key/);
  });
});

describe('Order', () => {
  it.each([
    ['reverse', [null], 'compare', 'null'],
    ['by', ['name'], 'select', '"name"'],
    ['by', [String, 'desc'], 'compare', '"desc"'],
    ['chain', [subtract, undefined], 'each comparator', 'undefined'],
    ['nullsFirst', [1], 'compare', '1'],
    ['nullsLast', [{}], 'compare', '{}'],
  ])('.%s refuses the arguments %j at once', (method, given, name, shown) => {
    const message = `Order.${method}: expected ${name} to be a function, got ${shown}.`;
    assert.throws(() => Order[method](...given), new TypeError(message));
  });

  it('cannot be altered', () => {
    assert.throws(() => (Order.natural = subtract), TypeError);
  });
});

describe.each([
  ['a field', (first) => ({ first }), Order.by(({ first }) => first)],
  ['the first part of an array', (first) => [first], Order.natural],
])('a search that starts with %s', (_, keyFor, compare) => {
  const grow = (firsts) =>
    firsts.reduce((set, first) => set.add(keyFor(first)), SortedSet.empty({ compare }));

  it.each([
    [['10', '9', '90']],
    [[-Infinity, -Number.MAX_VALUE, 0, Number.MIN_VALUE, Number.MAX_VALUE, Infinity]],
  ])('orders %j, and finds each', (firsts) => {
    const set = grow(firsts.toReversed());
    assert.deepEqual(set.toArray(), firsts.map(keyFor));
    firsts.forEach((first, index) => assert.equal(set.indexOf(keyFor(first)), index));
  });

  it('takes no string for the number that it spells', () => {
    assert.throws(() => grow([1, '2']), /cannot order/);
    assert.throws(() => grow(['1', 2]), /cannot order/);
  });
});
