import { UndoHistory } from 'sortwood/history';
import { describe, expect, test } from 'vitest';
import { codec, newTextOf, pair } from './support/codec.js';

/** Its limit has dropped step 0, so its steps' numbers are one more than their indexes. */
const trimmed = UndoHistory.of({ n: 0 }, { limit: 2 }).push({ n: 1 }).push({ n: 2 }).push({ n: 3 });
const absorbed = trimmed.absorb({ n: 3, outside: 1 });

const bodyOf = (text) => JSON.parse(text).records.at(-1)[1];

describe('in a history that has absorbed', () => {
  const f = () => 0;
  const pinned = trimmed.push({ n: 4, f }).absorb({ n: 4 });

  test.each([
    ['.present', trimmed.absorb({ n: 3, f })],
    ['.at(1)', trimmed.absorb({ n: 3, f }).push({ n: 4 })],
    ['.<step 2>', pinned],
    ['.<step 1>', pinned.push({ n: 5 })],
    ['.<step 2>', absorbed.push({ n: 4, f }).absorb({ n: 4 })],
    ['.<the open group>', absorbed.push({ n: 4 }, { group: { f } })],
  ])('what cannot be saved at %s is refused with that place', (place, history) => {
    expect(() => codec.stringify(history)).toThrow(`state${place}.f: it is a function.`);
  });
});

describe("a journal's record of a history", () => {
  test('has no lists if only the present has moved', () => {
    const { text } = pair(trimmed).send(trimmed.undo());
    expect(Object.keys(bodyOf(text))).toEqual(['base', 'first', 'length', 'index', 'limit']);
  });

  test('does not unpin a step that it drops', () => {
    const long = UndoHistory.of({ n: 0 }).push({ n: 1 }).push({ n: 2 }).push({ n: 3 });
    const pinned = long.absorb({ n: 3, outside: 1 });
    const { text, state } = pair(pinned).send(pinned.undo(2).push({ n: 4, outside: 1 }));
    expect(bodyOf(text)).toHaveProperty('base');
    expect(bodyOf(text)).not.toHaveProperty('unpin');
    expect(state.undo(2).present).toEqual({ n: 0, outside: 1 });
  });

  test('builds on the nearer of the last history written and the last read', () => {
    const start = UndoHistory.of(0);
    const { here, there, send, state } = pair(start);
    const mine = start.push(1).push(2);
    send(mine, here);
    const heard = send(state.push(-1).push(-2), there).state;
    expect(bodyOf(send(heard.push(-3), here).text).steps).toEqual([3, -3, null]);
  });
});

describe('a record of numbered steps', () => {
  const load = (fields) => {
    const body = { first: 0, length: 1, steps: [0, 'a', null], index: 0, limit: null, ...fields };
    return codec.parse(newTextOf([['UndoHistory', body]]));
  };

  test.each(['steps', 'pins', 'unpin'])('whose %s is no list is refused by that name', (name) => {
    expect(() => load({ [name]: 1 })).toThrow(`"${name}"`);
  });

  test('may number them up to the limit, and no further', () => {
    const from = (first) => load({ first, steps: [first, 'a', null] });
    expect(from(1e15 - 1).present).toBe('a');
    expect(() => from(1e15)).toThrow("a step's number is over the limit");
  });
});
