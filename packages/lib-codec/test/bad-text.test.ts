import { SortedSet } from 'sortwood';
import { describe, expect, test } from 'vitest';
import { codec, newTextOf, range, textOf } from './support/codec.js';

const parsing = (text) => () => codec.parse(text);
const good = codec.stringify(SortedSet.of('"}}}" \\', '{'));
const withTop = (fields) => JSON.stringify({ ...JSON.parse(good), ...fields });

describe('the text as a whole', () => {
  test('must be a string', () => {
    expect(parsing(null)).toThrow(new TypeError('codec.parse: expected a string, got null.'));
  });

  test('is called cut short wherever it was cut', () => {
    for (let length = 1; length < good.length; length++) {
      expect(parsing(` ${good.slice(0, length)}`)).toThrow('codec.parse: the text is cut short.');
    }
  });

  test.each([
    [' \n', 'the text is empty, or was cut short.'],
    ['<html>', 'the text is not valid JSON: '],
    [good + good, 'the text is not valid JSON: '],
    [good.replace(',', ';'), 'the text is not valid JSON: '],
    [Buffer.from(good, 'utf16le').toString(), 'the text looks like UTF-16 that was read as UTF-8.'],
    [Buffer.from(good, 'utf16le').swap16().toString(), 'the text looks like UTF-16'],
    ['null', `the text is JSON, but not a codec's: it lacks "format": "sortwood".`],
    ['{"version":1}', `the text is JSON, but not a codec's`],
    [
      withTop({ version: 3, novelty: true }),
      "the text has format version 3, which is newer than this library's 2. Upgrade sortwood to open it.",
    ],
    [JSON.stringify(good), "the text is a codec's, but was stringified twice."],
    [JSON.stringify(JSON.stringify(good)), "the text is a codec's, but was stringified twice."],
    ['"a format for sortwood"', `the text is JSON, but not a codec's`],
    [withTop({ sum: '' }), 'the text has an unknown field "sum".'],
    [withTop({ version: 0 }), 'expected format version 1 or 2, got 0.'],
    [withTop({ version: '2' }), 'expected format version 1 or 2, got "2".'],
    [withTop({ extra: 1 }), 'the text has an unknown field "extra".'],
    [withTop({ records: {} }), 'expected "records" to be an array, got {}.'],
    [withTop({ root: undefined }), 'at the root, expected a value, got undefined.'],
    [withTop({ root: [1] }), 'at the root, a reference refers to record 1, but no such record'],
    [textOf([], 7).replace('7', '1e999'), 'at the root, expected a value, got Infinity.'],
    [textOf([], 7).replace('7', '-1e999'), 'at the root, expected a value, got -Infinity.'],
  ])('case %# says what is wrong', (text, message) => {
    expect(parsing(text)).toThrow(`codec.parse: ${message}`);
  });

  test('loses a byte order mark only at its start', () => {
    expect(codec.parse(textOf([], '\uFEFF'))).toBe('\uFEFF');
  });

  test("has the engine's error as a cause when it is no JSON", () => {
    const cause = expect.objectContaining({ cause: expect.any(SyntaxError) });
    expect(parsing('x')).toThrow(expect.objectContaining({ cause }));
  });
});

describe('a bad record', () => {
  const earlier = [
    ['SortedMap', { entries: [1, 'a'] }],
    ['SortedSet', { entries: [1] }],
    ['SortedMultiset', { compare: 'caseBlind', entries: ['a', 'b'] }],
    { a: 1 },
  ];
  const token = (value) => ({ field: value });
  const history = (fields) => [
    'UndoHistory',
    { states: [1, 2], labels: [null, 'b'], index: 1, limit: null, ...fields },
  ];
  const group = (fields) => ({ id: 'g', hasStep: true, ...fields });

  test.each([
    [7, 'expected a string, an object or a [kind, body] pair, got 7.'],
    [null, 'expected a string, an object or a [kind, body] pair, got null.'],
    [
      ['Array', [], 1],
      'expected a string, an object or a [kind, body] pair, got ["Array", [], 1].',
    ],
    [['RegExp', 'x'], 'expected a known kind of record, got "RegExp".'],

    [token({ a: 1 }), 'expected a value, got { a: 1 }.'],
    [token([4]), 'a reference refers to record 4, but no such record comes before it.'],
    [token([-1]), 'expected a reference to be a whole number, 0 or more, got -1.'],
    [token([0.5]), 'expected a reference to be a whole number, 0 or more, got 0.5.'],
    [token([0, 1]), 'expected a reference, a constant or a bigint in brackets, got [0, 1].'],
    [
      token(['NaN', 1]),
      'expected a reference, a constant or a bigint in brackets, got ["NaN", 1].',
    ],
    [token(['bigint']), 'expected a reference, a constant or a bigint'],
    [token(['bigint', '1', 2]), 'expected a reference, a constant or a bigint'],
    [token(['bigint', 1]), 'expected the digits of a bigint, got 1.'],
    [token(['bigint', '0x1']), 'expected the digits of a bigint, got "0x1".'],
    [token(['bigint', '']), 'expected the digits of a bigint, got "".'],

    [['NullObject', []], 'expected the body to be an object, got [].'],
    [['Array', 'ab'], 'expected the body to be an array, got "ab".'],
    [['Set', null], 'expected the body to be an array, got null.'],
    [['Set', [1, 1]], 'two keys tie: 1 is there twice.'],
    [['Map', [1]], 'the body ends in half a pair.'],
    [['Map', [1, 'a', 1, 'b']], 'two keys tie: 1 is there twice.'],
    [['Date', 0], 'expected a date such as "2030-01-31T12:00:00.000Z", got 0.'],
    [['Date', '01/02/2030'], 'expected a date such as'],
    [['Date', '2030-02-31T00:00:00.000Z'], 'expected a date such as'],
    [['SparseArray', { size: 1 }], 'the body has an unknown field "size".'],
    [['SparseArray', { fields: {} }], 'expected "length" to be a whole number'],
    [['SparseArray', { length: 1 }], 'expected "fields" to be an object, got undefined.'],
    [['SparseArray', { length: 1, fields: { length: 1 } }], 'an array has a field "length".'],
    [['SparseArray', { length: 1, fields: { 1: 0 } }], 'an array does not fit its length, 1.'],
    [['SparseArray', { length: 2 ** 32, fields: {} }], 'an array does not fit its length'],

    [['SortedSet', null], 'expected the body to be an object, got null.'],
    [['SortedSet', {}], 'expected "entries" to be an array, got undefined.'],
    [['SortedSet', { entries: [], reverse: true }], 'the body has an unknown field "reverse".'],
    [
      ['SortedSet', { entries: [], reversed: 1 }],
      'expected "reversed" to be true or false, got 1.',
    ],
    [['SortedSet', { entries: [], compare: null }], 'expected the name of a comparator, got null.'],
    [
      ['SortedSet', { entries: [], compare: 'toString' }],
      'unknown comparator "toString". Pass it to createCodec({ comparators }).',
    ],
    [['SortedSet', { entries: [1, 2, 1] }], 'two keys tie under the comparator, 1 and 1,'],
    [['SortedSet', { entries: [1, '2'] }], 'SortedSet.from: cannot order "2" (a string) among'],
    [['SortedSet', { entries: [[3]] }], 'SortedSet.from: { a: 1 } has no place'],
    [['SortedMap', { entries: [1, 'a', ['NaN'], 'b'] }], 'SortedMap.from: NaN has no place'],
    [['SortedMap', { entries: [1, 'a', 2] }], '"entries" ends in half a pair.'],
    [['SortedSet', { compare: 'byRank', entries: [1, 2] }], 'The comparator returned NaN'],

    [['SortedMap', { base: 4 }], 'the base of a change refers to record 4, but no such record'],
    [['SortedMap', { base: 99 }], 'the base of a change refers to record 99, but no such record'],
    [['SortedMap', { base: '0' }], 'expected the base of a change to be a whole number'],
    [['SortedMap', { base: 1 }], 'the base of a change is not a SortedMap.'],
    [['SortedMap', { base: 0, entries: [] }], 'a change has an unknown field "entries".'],
    [['SortedSet', { base: 1, update: [1, 2] }], 'a change has an unknown field "update".'],
    [['SortedMap', { base: 0, add: [2] }], '"add" ends in half a pair.'],
    [['SortedMap', { base: 0, update: [1] }], '"update" ends in half a pair.'],
    [['SortedMultiset', { base: 2, delete: ['a'] }], '"delete" ends in half a pair.'],
    [['SortedMap', { base: 0, add: [1, 'b'] }], 'two keys tie under the comparator, 1 and 1,'],
    [['SortedSet', { base: 1, add: [null] }], 'SortedSet.add: null has no place'],
    [['SortedMap', { base: 0, update: [2, 'b'] }], 'a change refers to a key that its base does'],
    [
      ['SortedSet', { base: 1, delete: [1, 1] }],
      'a change refers to a key that its base does not hold: 1.',
    ],
    [['SortedMultiset', { base: 2, delete: [0, 'A'] }], 'a change refers to a key that its base'],
    [
      ['SortedMultiset', { base: 2, delete: [9, ['undefined']] }],
      'a change refers to a key that its base',
    ],
    [['SortedMultiset', { base: 2, delete: [-1, 'b'] }], 'expected the index of an item to be a'],

    [history({ present: 1 }), 'the body has an unknown field "present".'],
    [history({ states: 1 }), 'expected "states" to be an array, got 1.'],
    [history({ labels: 1 }), 'expected "labels" to be an array, got 1.'],
    [history({ labels: [null] }), 'there is not one label for each state.'],
    [history({ labels: [null, 1] }), 'expected a label to be a string or null, got 1.'],
    [history({ states: [], labels: [], index: 0 }), 'there is no state at index 0.'],
    [history({ index: 2 }), 'there is no state at index 2.'],
    [history({ index: '1' }), 'expected "index" to be a whole number, 0 or more, got "1".'],
    [history({ limit: undefined }), 'expected "limit" to be a whole number'],
    [history({ limit: 0 }), 'there are more steps than the limit, 0.'],
    [history({ group: 'g' }), 'expected "group" to be an object, got "g".'],
    [
      history({ group: group({ id: ['undefined'] }) }),
      'expected the id of a group, got undefined.',
    ],
    [history({ group: group({ hasStep: 1 }) }), 'expected "hasStep" to be true or false, got 1.'],
    [history({ group: group(), index: 0 }), 'no group can be open at this point of the history.'],
    [history({ group: group({ hasStep: false }), limit: 1 }), 'no group can be open at this point'],
  ])('%j is refused with its number and the reason', (record, message) => {
    expect(parsing(textOf([...earlier, record]))).toThrow(`codec.parse: in record 4, ${message}`);
  });
});

describe('a bad record of version 2', () => {
  const history = (fields) => [
    'UndoHistory',
    { first: 5, length: 2, steps: [5, 1, null, 6, 2, 'b'], index: 1, limit: null, ...fields },
  ];
  const earlier = [
    ['SortedSet', { entries: [1] }],
    ['Array', range(64)],
    Object.fromEntries(range(64, (i) => [`f${i}`, i])),
    history(),
    ['Set', range(63)],
  ];
  const splice = (base, ...edits) => ['Splice', { base, edits }];
  const bytes = (name, data) => ['Bytes', { name, data }];

  test.each([
    [bytes('Function', ''), 'expected the name of a typed array, got "Function".'],
    [bytes('SharedArrayBuffer', ''), 'expected the name of a typed array'],
    [bytes(['Int8Array'], ''), 'expected the name of a typed array'],
    [bytes('Uint8Array', 7), 'expected bytes in base64, got 7.'],
    [bytes('Uint8Array', 'AAA'), 'expected bytes in base64, got "AAA".'],
    [bytes('Uint8Array', 'A=AA'), 'expected bytes in base64, got "A=AA".'],
    [bytes('Uint32Array', 'AAAA'), 'a Uint32Array cannot have 3 bytes.'],
    [['Type', { name: 1, data: 1 }], 'expected the name of a type, got 1.'],
    [['Type', { name: 'toString', data: 1 }], 'unknown type "toString". Pass it to createCodec'],

    [['SortedSet', { join: [0] }], 'expected two or more pieces to join, got [0].'],
    [['SortedSet', { join: 0 }], 'expected "join" to be an array, got 0.'],
    [['SortedSet', { join: [0, 0], base: 0 }], 'a join has an unknown field "base".'],
    [['SortedSet', { join: [0, 1] }], 'a piece is not a SortedSet.'],
    [['SortedSet', { join: [0, 5] }], 'a piece refers to record 5, but no such record'],
    [['SortedSet', { join: [0, 0] }], 'two keys tie under the comparator, 1 and 1,'],

    [splice(0), 'the base of a splice is no container of 64 or more members.'],
    [splice(4), 'the base of a splice is no container of 64 or more members.'],
    [splice(5), 'the base of a splice refers to record 5, but no such record'],
    [['Splice', { base: 1 }], 'expected "edits" to be an array, got undefined.'],
    [splice(1, 7), 'expected an edit to be an array, got 7.'],
    [splice(1, [-1, 0]), 'expected the place of an edit to be a whole number'],
    [splice(1, [0]), 'expected what an edit removes to be a whole number'],
    [splice(1, [60, 5]), 'an edit does not fit its base: [60, 5].'],
    [splice(1, [5, 2], [6, 0]), 'an edit does not fit its base: [6, 0].'],
    [splice(2, [1, 2]), 'an edit does not fit its base'],
    [splice(2, [0, 1]), 'an edit does not fit its base'],
    [splice(2, [0, 0, 'a']), 'an edit does not fit its base'],
    [splice(2, [0, 0, 1, 1]), 'expected the name of a field, got 1.'],
    [splice(2, [0, 0, 'f9', 1]), 'the field "f9" is there twice.'],

    [history({ base: 0 }), 'the base of a change is not an UndoHistory.'],
    [history({ labels: [] }), 'the body has an unknown field "labels".'],
    [history({ first: -1 }), 'expected "first" to be a whole number'],
    [history({ length: '2' }), 'expected "length" to be a whole number'],
    [history({ first: 1e15 }), "a step's number is over the limit of 1000000000000000."],
    [history({ first: 4 }), 'the steps are not those that "first" and "length" give.'],
    [history({ base: 3, steps: [], length: 3 }), 'the steps are not those that'],
    [history({ steps: [5, 1, null, 7, 2, null] }), 'the steps are not numbered in a row.'],
    [history({ steps: [5, 1] }), '"steps" ends in part of a row.'],
    [history({ pins: ['6', 1, 2] }), 'expected the number of a step to be a whole number'],
    [history({ pins: [5, 1, 2] }), 'a step is pinned that the history does not have.'],
  ])('%j is refused with its number and the reason', (record, message) => {
    const text = newTextOf([...earlier, record]);
    expect(parsing(text)).toThrow(`codec.parse: in record 5, ${message}`);
  });

  test.each([
    [bytes('Uint8Array', ''), 'expected a known kind of record, got "Bytes".'],
    [['SortedSet', { join: [0, 0] }], 'the body has an unknown field "join".'],
    [history(), 'the body has an unknown field "first".'],
  ])('%j has no place in version 1', (record, message) => {
    expect(parsing(textOf([earlier[0], record]))).toThrow(message);
  });
});
