import { UndoHistory } from 'sortwood/history';
import { describe, expect, test } from 'vitest';
import { readAll } from './model.js';

const xy = (x, y) => ({ x, y });
const edited = UndoHistory.of(xy(0, 0)).push(xy(1, 0), { label: 'One' }).push(xy(2, 0));

describe('absorb', () => {
  test('adds no step, keeps labels and redo steps, and shows in every state', () => {
    expect(readAll(edited.undo().absorb(xy(1, 5)))).toMatchObject({
      states: [xy(0, 5), xy(1, 5), xy(2, 5)],
      labels: [undefined, 'One', undefined],
      index: 1,
    });
  });

  test('of the present gives the receiver', () => {
    expect(edited.absorb(edited.present)).toBe(edited);
  });

  test('wins a conflict, going back and coming forward', () => {
    const undone = edited.absorb(xy(9, 0)).undo(2);
    expect([undone.present, undone.redo(2).present]).toEqual([xy(9, 0), xy(9, 0)]);
  });

  test('meets a step only when a move crosses it, and not when at looks ahead', () => {
    const history = edited.undo(2).absorb(xy(0, 1)).redo().absorb(xy(9, 1));
    expect(history.at(2)).toEqual(xy(9, 1));
    expect(history.undo().redo().absorb(xy(1, 1)).redo().present).toEqual(xy(2, 1));
  });

  test('of what the step wrote is taken back with the step', () => {
    expect(edited.absorb(xy(2, 0)).undo().present).toEqual(xy(1, 0));
  });

  test('that is itself taken back leaves a step to give the very state it had', () => {
    const [inner, next] = [UndoHistory.of(0), UndoHistory.of(0).push(1)];
    expect(UndoHistory.of(inner).push(next).absorb(null).absorb(next).undo().present).toBe(inner);
  });

  test('in the middle of a group outlasts it, even where the group wrote over it', () => {
    const group = { group: 'drag' };
    const history = UndoHistory.of(xy(0, 0))
      .push(xy(1, 0), group)
      .absorb(xy(7, 5))
      .push(xy(2, 5), group);
    expect(readAll(history).states).toEqual([xy(7, 5), xy(2, 5)]);
  });

  test('lets a group that comes back to where it began leave no step', () => {
    const dragged = edited.push(xy(3, 0), { group: 'drag' }).absorb(xy(3, 5));
    const back = dragged.push(dragged.at(-2), { group: 'drag' });
    expect(readAll(back).states).toEqual([xy(0, 5), xy(1, 5), xy(2, 5)]);
  });

  test('stays when a move takes back a replace, whichever came first', () => {
    const middle = edited.undo();
    for (const history of [
      middle.absorb({ ...xy(1, 5) }).replace({ ...xy(1, 5), hover: true }),
      middle.replace({ ...xy(1, 0), hover: true }).absorb({ ...xy(1, 5), hover: true }),
    ]) {
      expect([history.undo().present, history.redo().present]).toEqual([xy(0, 5), xy(2, 5)]);
    }
  });

  test('shows in equality and printing as the states that moves would give', () => {
    const expected = UndoHistory.of(xy(0, 5)).push(xy(1, 5), { label: 'One' }).push(xy(2, 5));
    expect(edited.absorb(xy(2, 5))).toEqual(expected);
    expect(String(edited.absorb(xy(2, 5)))).toBe(String(expected));
    expect(edited.absorb(xy(2, 5)).at(3)).toBe(undefined);
  });

  test('leaves the history usable when a move meets a cycle', () => {
    const cycle = () => {
      const node = {};
      return Object.assign(node, { node });
    };
    const history = UndoHistory.of(cycle()).push(cycle()).absorb(cycle());
    expect(() => history.undo()).toThrow('merge: the state has a cycle');
    expect(history.push(1).undo().present).toBe(history.present);
  });
});

describe('UndoHistory.from', () => {
  const stacks = { past: [1, 2], present: 3, future: [4, 5], index: 99, _latestUnfiltered: 3 };

  test.each([
    [undefined, [1, 2, 3, 4, 5]],
    [4, [1, 2, 3, 4, 5]],
    [3, [2, 3, 4, 5]],
    [1, [3, 4]],
    [0, [3]],
  ])('with a limit of %s keeps %j', (limit, states) => {
    expect(readAll(UndoHistory.from(stacks, { limit }))).toMatchObject({
      states,
      present: 3,
      limit: limit ?? Infinity,
    });
  });

  test('keeps equal states in a row, and a present that is undefined', () => {
    const history = UndoHistory.from({ past: [undefined], present: undefined, future: [] });
    expect([history.length, history.index]).toEqual([2, 1]);
  });

  test.each([
    [undefined],
    [7],
    [{ past: [], future: [] }],
    [{ ...stacks, past: 'ab' }],
    [{ past: [], present: 1 }],
  ])('refuses %j', (bad) => {
    expect(() => UndoHistory.from(bad)).toThrow(
      'UndoHistory.from: expected { past: [], present, future: [] }, got',
    );
  });

  test('checks its options', () => {
    expect(() => UndoHistory.from(stacks, { limit: -1 })).toThrow(
      'UndoHistory.from: limit must be',
    );
  });
});
