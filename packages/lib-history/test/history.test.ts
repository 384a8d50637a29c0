import { inspect, isDeepStrictEqual } from 'node:util';
import { UndoHistory } from 'sortwood/history';
import { describe, expect, test } from 'vitest';
import { survivors } from '../../lib-core/test/support/garbage.js';
import { readAll } from './model.js';

const abc = UndoHistory.of('a').push('b', { label: 'B' }).push('c');
const statesOf = (history) => readAll(history).states;

describe('steps', () => {
  test('a push after an undo leaves no dead branch', () => {
    const history = UndoHistory.of('', { limit: 10 })
      .push('A')
      .push('B')
      .push('C')
      .undo()
      .push('D');
    expect(history.canRedo).toBe(false);
    expect([history.undo().present, history.undo(2).present]).toEqual(['B', 'A']);
  });

  test('pushing the present keeps the redo steps', () => {
    const undone = abc.undo();
    expect(undone.push('b', { label: 'again' })).toBe(undone);
  });

  test('replace keeps the label and the redo steps', () => {
    expect(readAll(abc.undo().replace('x'))).toMatchObject({
      states: ['a', 'x', 'c'],
      labels: [undefined, 'B', undefined],
      index: 1,
    });
  });

  test('moves stop at the ends', () => {
    expect([abc.undo(9).index, abc.undo(Infinity).index, abc.goTo(-1).index]).toEqual([0, 0, 0]);
    expect([abc.undo(2).redo().index, abc.undo(2).redo(9).index]).toEqual([1, 2]);
    for (const same of [abc.redo(), abc.undo(0), abc.goTo(99)]) expect(same).toBe(abc);
  });

  test.each([0, 1, 2, 3, -1, -3, -4, 1.9, NaN])('index %d is read as an array reads it', (i) => {
    expect(abc.at(i)).toBe(['a', 'b', 'c'].at(i));
    expect(abc.labelAt(i)).toBe([undefined, 'B', undefined].at(i));
  });

  test('the limit is how many steps can be undone', () => {
    const history = UndoHistory.of(0, { limit: 2 }).push(1).push(2).push(3);
    expect(statesOf(history)).toEqual([1, 2, 3]);
    expect(statesOf(history.undo().push(4))).toEqual([1, 2, 4]);
    expect(statesOf(UndoHistory.of(0, { limit: 0 }).push(1))).toEqual([1]);
    expect([abc.limit, UndoHistory.of(0, { limit: -0 }).limit]).toEqual([Infinity, 0]);
  });

  test('clear keeps the present, its label and the limit', () => {
    const cleared = UndoHistory.of(0, { limit: 5 }).push(1, { label: 'x' }).push(2).undo().clear();
    expect(readAll(cleared)).toMatchObject({ states: [1], labels: ['x'], index: 0, limit: 5 });
    expect(cleared.clear()).toBe(cleared);
  });
});

describe('groups', () => {
  const typing = (label) => ({ group: 'typing', label });
  const open = UndoHistory.of('').push('h', typing('first')).push('hi', typing('second'));

  test('pushes in a row make one step with the first label', () => {
    expect(readAll(open)).toMatchObject({ states: ['', 'hi'], labels: [undefined, 'first'] });
  });

  test('a real move or another push ends the group', () => {
    expect(statesOf(open.undo().redo().push('!', typing()))).toEqual(['', 'hi', '!']);
    expect(statesOf(open.push('x').push('!', typing()))).toEqual(['', 'hi', 'x', '!']);
    expect(statesOf(open.push('!', { group: 'other' }))).toEqual(['', 'hi', '!']);
  });

  test('replace, and calls that do nothing, leave it open', () => {
    expect(statesOf(open.redo().push('hi').replace('x').push('!', typing()))).toEqual(['', '!']);
  });

  test('a group that comes back to its start leaves no step, and can go on', () => {
    const back = open.push('', typing());
    expect(statesOf(back)).toEqual(['']);
    expect(readAll(back.push('o', typing('third')).push('oh', typing()))).toMatchObject({
      states: ['', 'oh'],
      labels: [undefined, 'first'],
    });
  });
});

test.each([
  [() => abc.undo(-1), RangeError, 'UndoHistory.undo: steps must be 0 or more, got -1.'],
  [() => abc.redo(0.5), RangeError, 'UndoHistory.redo: steps must be a whole number, got 0.5.'],
  [() => abc.goTo(NaN), RangeError, 'UndoHistory.goTo: index must be a whole number, got NaN.'],
  [() => abc.undo('1'), TypeError, 'UndoHistory.undo: expected steps to be a number, got "1".'],
  [() => UndoHistory.of(0, { limit: -1 }), RangeError, 'UndoHistory.of: limit must be 0 or more'],
  [() => UndoHistory.of(0, { limit: 1.5 }), RangeError, 'limit must be a whole number'],
  [() => UndoHistory.of(0, { max: 1 }), TypeError, 'UndoHistory.of: unknown property "max"'],
  [() => abc.push('c', { name: 'x' }), TypeError, 'UndoHistory.push: unknown property "name"'],
  [() => abc.push('d', { label: 1 }), TypeError, 'UndoHistory.push: expected label to be a string'],
  [() => new UndoHistory(), TypeError, 'UndoHistory is not a constructor'],
])('bad argument %# is refused by name', (call, type, message) => {
  expect(call).toThrow(type);
  expect(call).toThrow(message);
});

describe('among other tools', () => {
  test('is and instanceof know a history from a lookalike', () => {
    expect([UndoHistory.is(abc), abc instanceof UndoHistory]).toEqual([true, true]);
    expect([{ ...abc }, abc.toJSON(), null, 'a'].some(UndoHistory.is)).toBe(false);
  });

  test('equal contents look equal however they were reached', () => {
    const other = UndoHistory.of('x').push('y').undo().replace('a').push('b', { label: 'B' });
    expect(other.push('c', { group: 1 })).toStrictEqual(abc);
    expect(isDeepStrictEqual(other.push('c'), abc)).toBe(true);
  });

  test.each([
    ['state', abc.replace('x')],
    ['index', abc.undo()],
    ['label', UndoHistory.of('a').push('b').push('c')],
    ['limit', UndoHistory.of('a', { limit: 9 }).push('b', { label: 'B' }).push('c')],
  ])('another %s looks different', (_, other) => {
    expect(other).not.toEqual(abc);
    expect(isDeepStrictEqual(other, abc)).toBe(false);
  });

  test('structuredClone throws, and freezing does no harm', () => {
    expect(() => structuredClone(abc)).toThrow();
    expect(Object.freeze(abc.undo()).push('d').present).toBe('d');
  });

  test('it names and spells itself', () => {
    expect(Object.prototype.toString.call(abc)).toBe('[object UndoHistory]');
    expect(abc.valueOf()).toBe(abc);
    expect(String(UndoHistory.of(1))).toBe('UndoHistory(1) { index: 0, states: [1] }');
    expect(String(UndoHistory.of(1, { limit: 3 }).push(2, { label: 'x' }))).toBe(
      'UndoHistory(2) { index: 1, states: [1, 2], labels: [undefined, "x"], limit: 3 }',
    );
  });

  test('a state that leads back to its history is not followed', () => {
    const history = UndoHistory.of([]);
    history.present.push(history);
    expect(String(history)).toBe('UndoHistory(1) { index: 0, states: [[[Circular]]] }');
    expect(inspect(history, { depth: null })).toContain('[ [ [Circular] ] ]');
  });

  test('console.log shows the states, as deep and as many as it would of an array', () => {
    const nested = UndoHistory.of({ a: { b: 1 } });
    const print = (value, depth) => inspect(value, { depth, breakLength: Infinity });
    expect(print(nested, null)).toBe('UndoHistory(1) { index: 0, states: [ { a: { b: 1 } } ] }');
    expect(print(nested, 0)).toBe('UndoHistory(1) { index: 0, states: [ [Object] ] }');
    expect(print([nested], 0)).toBe('[ [UndoHistory] ]');
    expect(inspect(abc, { maxArrayLength: 1 })).toContain("states: [ 'a', ... 2 more items ]");
  });
});

describe('memory', () => {
  /** A history of ten objects, changed by `change`, and weak references to the ten. */
  function watch(limit, change, options) {
    const refs = [];
    let history;
    for (let i = 0; i < 10; i++) {
      const state = { i };
      refs.push(new WeakRef(state));
      history = history ? history.push(state, options) : UndoHistory.of(state, { limit });
    }
    return { refs, history: change(history) };
  }

  test.each([
    ['states past the limit', [7, 8, 9], 2, (history) => history],
    ['dropped redo steps', [0, 1], Infinity, (history) => history.goTo(1).push('new')],
    ['cleared states', [4], Infinity, (history) => history.goTo(4).clear()],
    ['replaced states', [8], 1, (history) => history.replace('new')],
    ['states inside a group', [0, 9], Infinity, (history) => history, { group: 'g' }],
  ])('%s are let go', async (_, kept, limit, change, options) => {
    const { refs, history } = watch(limit, change, options);
    expect(await survivors(refs, kept.length)).toEqual(kept);
    expect(history.at(0)).toEqual({ i: kept[0] });
  });
});
