import { SortedMap, SortedSet } from 'sortwood';
import { createCodec } from 'sortwood/codec';
import { UndoHistory } from 'sortwood/history';
import { stats } from 'sortwood/inspect';
import { createSortedEntityAdapter } from 'sortwood/redux';
import { describe, expect, test } from 'vitest';
import { survivors } from '../../lib-core/test/support/garbage.js';
import { codec, pair, range, sealed } from './support/codec.js';
import { portrait } from './support/portrait.js';

const map = SortedMap.from(range(2000, (i) => [i, { i }]));

describe("an adapter's state under 100 undo steps", () => {
  function setUp(size) {
    const counter = { comparisons: 0 };
    const sortComparer = (a, b) => (counter.comparisons++, a.due - b.due);
    const adapter = createSortedEntityAdapter({ name: 'todos', sortComparer });
    let edits = 0;
    const edit = (state) =>
      adapter.updateOne(state, { id: (++edits * 61_803) % size, changes: { due: edits } });
    const todos = range(size, (id) => ({ id, title: `Todo ${id}`, due: (id * 7919) % 1009 }));
    let history = UndoHistory.of(adapter.setAll(adapter.getInitialState(), todos), { limit: 100 });
    for (let i = 0; i < 100; i++) history = history.push(edit(history.present));
    const moves = [
      (h) => h.push(edit(h.present), { label: 'Edit' }),
      (h) => h.undo(),
      (h) => h.absorb(edit(h.present)),
      (h) => h.undo(),
      (h) => h.redo(),
      (h) => h.replace(edit(h.present)),
      (h) => h.push(edit(h.present), { group: 'g' }),
      (h) => h.push(edit(h.present), { group: 'g' }),
      (h) => h.push(edit(h.present)),
    ];
    const sides = pair(history, createCodec({ comparators: adapter.comparators }));
    return { ...sides, counter, history, edit, moves: range(5, () => moves).flat() };
  }

  test.each([1000, 10_000])('of %d takes a short text and a few searches for any move', (size) => {
    const { send, counter, moves, history: start } = setUp(size);
    let history = start;
    let state;
    for (const move of moves) {
      history = move(history);
      counter.comparisons = 0;
      const sent = send(history);
      expect(sent.text.length).toBeLessThan(1000);
      expect(counter.comparisons).toBeLessThan(100 * Math.log2(size));
      state = sent.state;
    }
    expect([...state.goTo(0).present.sorted]).toEqual([...history.goTo(0).present.sorted]);
  });

  test('takes short texts when two sides take turns, each with its own steps', () => {
    const { here, there, send, history, state, moves } = setUp(1000);
    const own = [history, state];
    for (const move of moves) {
      [here, there].forEach((journal, side) => {
        own[side] = move(own[side]);
        const sent = send(own[side], journal);
        expect(sent.text.length).toBeLessThan(1200);
        expect([...sent.state.present.byId]).toEqual([...own[side].present.byId]);
      });
    }
  });
});

describe('a state that is read', () => {
  test('shares structure with the one before, whichever side wrote that', () => {
    const first = { map, other: { list: [1] } };
    const { send, there, state } = pair(first);
    const second = send({ ...first, map: map.delete(7) }).state;
    const third = send({ ...second, map: second.map.delete(8) }, there).state;
    expect(second.other).toBe(state.other);
    expect(third.other).toBe(first.other);
    expect(stats(state.map, second.map).nodes).toBeLessThan(stats(state.map).nodes + 20);
    expect(stats(map, third.map).nodes).toBeLessThan(stats(map).nodes + 20);
  });

  test('is the very one as before if nothing changed', () => {
    const { send, state } = pair(map);
    expect(send(map).state).toBe(state);
  });

  test('may be a change to what the other side wrote as a view', () => {
    const { send, there, state } = pair(map.reversed().slice(5));
    const next = state.set(-1, 'x');
    expect(portrait(send(next, there).state)).toEqual(portrait(next));
  });
});

describe('a text out of place', () => {
  const writer = codec.journal();
  const texts = range(4, (i) => writer.write(map.delete(i)));
  const after = (count) => {
    const journal = codec.journal();
    texts.slice(0, count).forEach(journal.read);
    return journal;
  };
  const rival = after(2);
  const [rival2, rival3] = [rival.write(2), rival.write(3)];
  const missed = 'a text was missed, or is out of order: this is change';
  const foreign = 'the text is from another line: it follows other texts than this journal has';
  const both = 'the text is from another line: both sides wrote change 2 at once. Write a whole';

  test.each([
    [0, texts[1], `${missed} 1, but a whole text must come next.`],
    [2, texts[3], `${missed} 3, but change 2 must come next.`],
    [3, texts[2], 'the text is repeated: the journal already has change 2.'],
    [3, texts[1], 'the text is repeated: the journal already has change 1.'],
    [3, rival2, both],
    [3, rival3, foreign],
    [1, pair(0).send(1).text, foreign],
    [1, texts[1].replace('"delete":[1]', '"delete":[2]'), 'the text is damaged: it does not match'],
    [1, texts[1].slice(0, -1), 'the text is cut short.'],
    [1, JSON.stringify(texts[1]), "the text is a codec's, but was stringified twice."],
    [1, texts[1].replace(/,"sum".*/, '}'), 'expected "sum" to be a string, got undefined.'],
    [1, sealed({ ...JSON.parse(texts[1]), journal: undefined }), 'expected "journal" to be an'],
    [1, sealed({ ...JSON.parse(texts[1]), journal: {} }), 'expected "index" to be a whole number'],
    [1, sealed({ ...JSON.parse(texts[1]), root: [1e6] }), 'at the root, a reference refers to'],
    [1, 7, 'expected a string, got 7.'],
  ])('says so, and changes nothing: case %#', (count, text, message) => {
    const journal = after(count);
    expect(() => journal.read(text)).toThrow(`journal.read: ${message}`);
    expect([...journal.read(texts[count])]).toEqual([...map.delete(count)]);
  });

  test('is none if it was only laid out anew', () => {
    const journal = after(1);
    journal.read(`${texts[1]}\r\n`);
    journal.read(JSON.stringify(JSON.parse(texts[2]), null, 2));
    expect(journal.read(texts[3]).has(3)).toBe(false);
  });

  test('is refused by parse, which takes a whole one', () => {
    expect(codec.parse(texts[0]).size).toBe(1999);
    expect(() => codec.parse(texts[2])).toThrow(
      'codec.parse: the text is change 2 of a journal. Read it with codec.journal(), after those',
    );
  });
});

describe('a whole text', () => {
  test('puts any journal in step', () => {
    const [a, b] = [pair('a').here, pair('b').here];
    const state = b.read(a.write(map, { whole: true }));
    expect(a.read(b.write(state.delete(1))).get(2)).toBe(map.get(2));
  });

  test('may be one of stringify', () => {
    const [a, b, c] = range(3, codec.journal);
    const text = codec.stringify(UndoHistory.of(map));
    const history = a.read(text);
    b.read(text);
    c.read(codec.stringify(map));
    const next = a.write(history.push(history.present.delete(1)));
    expect(next.length).toBeLessThan(400);
    expect(b.read(next).present.size).toBe(1999);
    expect(() => c.read(next)).toThrow('another line');
  });

  test('lets go of all before it, on both sides', async () => {
    const [here, there] = range(2, codec.journal);
    const refs = ((state) => [state, there.read(here.write(state))].map((s) => new WeakRef(s)))([]);
    there.read(here.write(null, { whole: true }));
    expect(await survivors(refs)).toEqual([]);
    expect(there.read(here.write(1))).toBe(1);
  });
});

describe('a write that throws', () => {
  test.each([false, true])('leaves the journal as it was (whole: %s)', (whole) => {
    const first = {
      history: UndoHistory.of(map),
      list: range(500),
      small: SortedSet.from(range(9)),
    };
    const changed = (n) => ({
      history: first.history.push(map.delete(n)),
      list: first.list.with(n, 'x'),
      small: first.small.add(n + 0.5),
    });
    const next = changed(1);
    const [failing, twin] = [pair(first), pair(first)];
    expect(() => failing.here.write([next, changed(2), String], { whole })).toThrow(
      new TypeError('journal.write: cannot save state[2]: it is a function.', {
        cause: new Error('it is a function.'),
      }),
    );
    for (const state of [changed(3), next])
      expect(failing.send(state).text).toBe(twin.send(state).text);
  });

  test('may be one with bad options', () => {
    const { write } = codec.journal();
    expect(() => write(1, { full: true })).toThrow('journal.write: unknown property "full".');
    expect(() => write(1, { whole: 1 })).toThrow('journal.write: expected whole to be a boolean');
  });
});

describe('a text that forgets records', () => {
  const key = [1];
  const set = SortedSet.from([key, ...range(9, (i) => [i + 2])]);
  function forgetting(forget) {
    const [here, there] = range(2, codec.journal);
    const state = there.read(here.write(set));
    const json = JSON.parse(here.write(set));
    const text = sealed({ ...json, journal: { ...json.journal, forget } });
    there.read(text);
    const journal = { index: 2, after: JSON.parse(text).sum };
    return { there, state, referring: (id) => sealed({ ...json, journal, root: [id] }) };
  }

  test('makes them, and no others, an error to refer to', () => {
    const { there, referring } = forgetting([1, 3, 10, 1e15]);
    for (const id of [1, 2, 10]) {
      expect(() => there.read(referring(id))).toThrow(`record ${id}, which is forgotten.`);
    }
    expect(there.read(referring(3))).toEqual([4]);
  });

  test('must list them in order', () => {
    expect(() => forgetting([0, 2, 2, 3])).toThrow(
      'expected "forget" to ascend, got [0, 2, 2, 3].',
    );
    expect(() => forgetting([0])).toThrow('"forget" ends in half a pair.');
  });

  test('that are still in use cannot make the journal write a broken one', () => {
    const { there, state } = forgetting([0, 1]);
    expect(() => there.write(state.delete(key))).toThrow('told to forget a part of it.');
  });
});

test('a long string that another writer spelled out in place can be deleted', () => {
  const long = 'x'.repeat(64);
  const text = codec.stringify(SortedSet.from([...'abcdefgh', 'long'])).replace('long', long);
  const [a, b] = range(2, codec.journal);
  b.read(text);
  expect(b.read(a.write(a.read(text).delete(long))).size).toBe(8);
});
