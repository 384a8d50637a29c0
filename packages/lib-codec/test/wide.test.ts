import { SortedMap } from 'sortwood';
import { UndoHistory } from 'sortwood/history';
import { describe, expect, test } from 'vitest';
import { survivors } from '../../lib-core/test/support/garbage.js';
import { codec, line, pair, range } from './support/codec.js';
import { containers } from './support/states.js';

const rows = range(2000, (i) => `row ${i}`);

describe.each(Object.entries(containers))('a wide %s', (_, make) => {
  test.each([
    ['an item replaced', rows.with(1000, 'new')],
    ['an item put first', ['new', ...rows]],
    ['an item appended', [...rows, 'new']],
    ['one item gone for three', rows.toSpliced(5, 1, 'a', 'b', 'c').with(1900, 'd')],
    ['a long run removed', rows.toSpliced(100, 500).with(1400, 'new')],
    ['an item moved to the end', [...rows.slice(1), rows[0]]],
    ['both ends moved', [...rows.slice(100), 'new']],
    ['both ends moved the other way', ['a', 'b', 'c', ...rows.slice(0, -50)]],
  ])('with %s takes a short text, from either side', (_, next) => {
    for (const side of ['here', 'there']) {
      const sides = pair(make(rows));
      const { text, state } = sides.send(make(next), sides[side]);
      expect(text.length).toBeLessThan(260);
      expect(codec.stringify(state)).toBe(codec.stringify(make(next)));
    }
  });
});

test.each([
  ['objects', (i) => ({ i })],
  ['fractions', (i) => 1 / (i + 2)],
  ['whole numbers', (i) => i],
  ['bigints', BigInt],
  ['long strings', (i) => `${i}`.padStart(70)],
  ['booleans', (i) => Math.sin(i * i) > 0],
])('each row of a grid of %s finds its own past', (_, cell) => {
  let grid = range(20, (y) => range(300, (x) => cell(y * 300 + x)));
  const { send } = pair(grid);
  for (let i = 0; i < 40; i++) {
    const y = (i * 7) % 20;
    grid = grid.with(y, grid[y].with((i * 53) % 300, null));
    const { text, state } = send(grid);
    expect(text.length).toBeLessThan(350);
    expect(state[y]).toEqual(grid[y]);
  }
});

test('one that is mostly new, or of another kind, is written in full', () => {
  const { send } = pair(rows);
  expect(send(rows.map((row, i) => (i < 900 ? row : i))).text).not.toContain('Splice');
  expect(send(new Set(rows)).state).toEqual(new Set(rows));
});

test('versions in a whole text are splices too, but not in one of stringify', () => {
  const versions = line(rows, 10, (list, i) => list.with(i * 99, 'new'));
  const text = codec.journal().write(versions);
  expect(text.length).toBeLessThan(1.1 * codec.stringify(rows).length);
  expect(codec.parse(text)).toEqual(versions);
  expect(JSON.parse(codec.stringify(versions)).version).toBe(1);
});

test('an error in a splice has its place', () => {
  const table = containers.object(rows);
  const { here } = pair([rows, table]);
  expect(() => here.write(rows.with(77, String))).toThrow('state[77]: it is a function.');
  expect(() => here.write({ ...table, late: String })).toThrow('state.late: it is a function.');
});

describe('the copies that splices make', () => {
  const zeros = range(50_000, (i) => i % 7);

  test('are let go on both sides once no state has them, and texts stay short', async () => {
    const map = SortedMap.from(range(500, (i) => [i, { i }]));
    let history = UndoHistory.of({ list: zeros, map }, { limit: 3 });
    const { send, there, state } = pair(history);
    // What only the other side has must outlast the forgetting too.
    const theirs = [state.present.map.set(0, rows), rows];
    send(theirs, there);
    const refs = [];
    let forgettings = 0;
    for (let i = 1; i <= 100; i++) {
      const { list, map } = history.present;
      history = history.push({ list: list.with(i * 99, -i), map: map.delete(i) });
      const sent = send(history);
      expect(sent.text.length).toBeLessThan(700);
      if (sent.text.includes('forget')) forgettings++;
      refs.push(new WeakRef(history.present.list), new WeakRef(sent.state.present.list));
    }
    expect(forgettings).toBe(2);
    expect((await survivors(refs, 40)).length).toBeLessThanOrEqual(40);
    const back = send([theirs[0].delete(9), rows], there);
    expect(back.text.length).toBeLessThan(250);
    expect(back.state[0].get(0)).toEqual(rows);
    expect(send(history.undo(3)).state.present.list.join()).toBe(history.at(0).list.join());
  });

  test('give way to a full record when there is no room for more', () => {
    const versions = line(zeros, 230, (list, i) => list.with(i, -i));
    const text = codec.journal().write(versions);
    expect(text.match(/"Array"/g)).toHaveLength(3);
    expect(codec.parse(text).at(-1).join()).toBe(versions.at(-1).join());
  });
});
