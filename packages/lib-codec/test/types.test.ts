import { Temporal } from '@js-temporal/polyfill';
import { Decimal } from 'decimal.js';
import { SortedMap, SortedSet } from 'sortwood';
import { createCodec } from 'sortwood/codec';
import { UndoHistory } from 'sortwood/history';
import { validate } from 'sortwood/inspect';
import { devTools, persistTransform } from 'sortwood/redux';
import { describe, expect, test } from 'vitest';
import { pair, range, reload } from './support/codec.js';
import { byAmount, byDay, comparators, routesOf, typed, types } from './support/types.js';

const day = (n) => Temporal.PlainDate.from('2030-01-01').add({ days: n });
const prices = SortedMap.from(
  range(100, (i) => [day(i), new Decimal(i).div(10)]),
  { compare: byDay },
);
const dues = SortedMap.from(
  range(100, (i) => [new Decimal(i).div(10), { due: day(i) }]),
  { compare: byAmount },
);

describe.each(Object.keys(routesOf(typed)))('by %s', (route) => {
  const through = routesOf(typed)[route];

  test('Decimals and Temporal dates come back as keys, as values and beside collections', () => {
    const history = UndoHistory.of(prices).push(prices.delete(day(3)).set(day(4), new Decimal(7)));
    const loaded = through({ history, dues, total: new Decimal('9.99'), days: [day(1)] });
    for (const map of [loaded.dues, loaded.history.present]) validate(map);
    expect(String(loaded.history.at(0))).toBe(String(prices));
    expect(String(loaded.history.present)).toBe(String(history.present));
    expect(loaded.history.present.get(day(4))).toEqual(new Decimal(7));
    expect(loaded.dues.get(new Decimal('0.50')).due.equals(day(5))).toBe(true);
    expect(loaded.total.plus('0.01').toString()).toBe('10');
    expect(loaded.days[0].equals(day(1))).toBe(true);
    expect(through(new Decimal(3))).toEqual(new Decimal(3));
  });

  test('a type that the reader lacks is an error that names it', () => {
    expect(() => routesOf(typed, createCodec({ comparators }))[route]([prices])).toThrow(
      'unknown type "PlainDate". Pass it to createCodec({ types }).',
    );
  });

  test('typed arrays and buffers need no registering', () => {
    const numbers = [Int8Array, Uint8Array, Uint8ClampedArray, Int16Array, Uint16Array, Int32Array];
    const values = [
      ...[...numbers, Uint32Array, Float32Array, Float64Array].map((Type) => Type.of(-1, 0.5, 300)),
      ...[BigInt64Array, BigUint64Array].map((Type) => Type.of(-(2n ** 60n))),
      Uint8Array.from(range(10_000)),
      new Uint8Array(0),
      Uint8Array.of(1, 2).buffer,
      new DataView(Uint8Array.of(1, 2, 3).buffer),
    ];
    const loaded = through(SortedMap.of([0, values]));
    expect(loaded.get(0)).toStrictEqual(values);
  });
});

test('the Redux settings keep registered types, in collections and beside them', () => {
  const state = { prices, total: new Decimal('9.99') };
  const transform = persistTransform(typed);
  const { replacer, reviver } = devTools(typed).serialize;
  for (const loaded of [
    transform.out(JSON.parse(JSON.stringify(transform.in(state, 'cart'))), 'cart'),
    JSON.parse(JSON.stringify(state, replacer), reviver),
  ]) {
    expect(loaded.prices.get(day(5))).toEqual(new Decimal('0.5'));
    expect(loaded.total).toEqual(state.total);
  }
});

test('a journal finds a key of a registered type again, on either side', () => {
  const { send, there, state } = pair(prices, typed);
  const { text, state: back } = send(state.delete(day(3)), there);
  expect(text).not.toContain('2030');
  expect(String(back)).toBe(String(prices.delete(day(3))));
});

test('a view of a buffer is saved without the rest of it', () => {
  const loaded = reload(Uint16Array.of(1, 2, 3, 4).subarray(1, 3));
  expect([...new Uint16Array(loaded.buffer)]).toEqual([2, 3]);
});

test('a typed array may be a key', () => {
  const compare = (a, b) => a[0] - b[0];
  const { parse, stringify } = createCodec({ comparators: { compare } });
  const keys = [Uint8Array.of(1), Uint8Array.of(2)];
  expect([...parse(stringify(SortedSet.from(keys, { compare })))]).toEqual(keys);
});

test('outside collections, the replacer changes registered types only', () => {
  const state = {
    date: new Date(0),
    bytes: Uint8Array.of(1),
    time: Temporal.PlainTime.from('12:00'),
  };
  expect(JSON.stringify(state, typed.replacer)).toBe(JSON.stringify(state));
});

describe('a type', () => {
  class Money {
    constructor(parts) {
      this.parts = parts;
    }
  }
  const money = {
    is: (value) => value instanceof Money,
    save: ({ parts }) => parts,
    load: (parts) => new Money(parts),
  };
  const withMoney = (type) => createCodec({ types: { ...types, Money: { ...money, ...type } } });

  test('may be saved as anything that the codec can save, and stays one value', () => {
    const sum = new Money(SortedMap.of(['EUR', new Decimal(5)], ['USD', new Money(undefined)]));
    const [a, b] = routesOf(withMoney()).stringify([sum, sum]);
    expect(a).toStrictEqual(sum);
    expect(a).toBe(b);
  });

  test('may claim functions, symbols and plain objects, but no primitive or collection', () => {
    const all = (name) => ({ is: () => true, save: () => name, load: String });
    const { stringify } = routesOf(createCodec({ types: { a: all('a'), b: all('b') } }));
    const loaded = stringify(
      SortedMap.from([String, Symbol(), {}, null, 'x'.repeat(64)].entries()),
    );
    expect([...loaded.values()]).toEqual(['a', 'a', 'a', null, 'x'.repeat(64)]);
  });

  test('keeps open a group that is known by one of its values', () => {
    const id = new Money(1);
    const loaded = routesOf(withMoney()).stringify([id, UndoHistory.of(0).push(1, { group: id })]);
    expect(loaded[1].push(2, { group: loaded[0] }).length).toBe(2);
  });

  test('is named in the place of an error', () => {
    expect(() => withMoney().stringify({ sum: new Money([String]) })).toThrow(
      'cannot save state.sum.<saved as Money>[0]: it is a function.',
    );
    expect(() => withMoney({ save: (same) => same }).stringify(new Money())).toThrow('in a cycle.');
    const text = typed.stringify(new Decimal(1)).replace('"1"', '"one"');
    expect(() => typed.parse(text)).toThrow(
      'in record 0, the type "Decimal" cannot load its data: [DecimalError] Invalid argument: one',
    );
  });

  test('whose data is another of its values for ever is refused', () => {
    expect(() => withMoney({ save: () => new Money() }).stringify(new Money())).toThrow(
      'it is nested in more than 10000 values of registered types.',
    );
    expect(routesOf(withMoney()).stringify(range(10_001, (i) => new Money(i)))).toHaveLength(
      10_001,
    );
  });

  test.each([
    [[money], 'createCodec: expected types to be an object of { is, save, load }'],
    [new Map(), 'createCodec: expected types to be an object of { is, save, load }'],
    [{ Money }, 'createCodec, in the type "Money": expected an object such as { is, save, load }'],
    [{ Money: { ...money, read: String } }, 'in the type "Money": unknown property "read".'],
    [{ Money: { ...money, load: 1 } }, 'expected "load" of the type "Money" to be a function'],
  ])('must have is, save and load: case %#', (types, message) => {
    expect(() => createCodec({ types })).toThrow(TypeError);
    expect(() => createCodec({ types })).toThrow(message);
  });
});
