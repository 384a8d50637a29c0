import fc from 'fast-check';
import { SortedMap } from 'sortwood';
import { UndoHistory } from 'sortwood/history';
import { expect, test } from 'vitest';
import { codec, pair, range, reload } from './support/codec.js';
import { portrait } from './support/portrait.js';
import { containers, relatives, states } from './support/states.js';

const turns = fc.infiniteStream(fc.record({ side: fc.nat(1), whole: fc.nat(7).map((n) => !n) }));

function expectInStep(list, turns) {
  const journals = [codec.journal(), codec.journal()];
  for (const state of list) {
    const { side, whole } = turns.next().value;
    const text = journals[side].write(state, { whole });
    expect(portrait(journals[1 - side].read(text))).toEqual(portrait(state));
  }
}

test('any states come through whole, whichever side writes each', () => {
  fc.assert(fc.property(fc.array(states, { maxLength: 4 }), turns, expectInStep));
});

test('so do versions and views of one collection', () => {
  fc.assert(fc.property(relatives(fc.constantFrom(0, -0, undefined, {})), turns, expectInStep));
});

test('so do versions of a wide container', () => {
  const items = fc.array(fc.constantFrom(0, -0, 1, 70, NaN, undefined, '__proto__', 'a', [], {}));
  const splices = fc.array(fc.tuple(fc.nat(130), fc.constantFrom(0, 1, 2, 20), items));
  const cells = fc.constantFrom(
    (i) => i,
    (i) => `f${i}`,
    (i) => i % 3,
    () => 0,
  );
  const kinds = fc.constantFrom(...Object.values(containers));
  fc.assert(
    fc.property(
      kinds,
      cells,
      fc.array(splices, { maxLength: 4 }),
      turns,
      (make, cell, steps, turns) => {
        const lists = [range(120, cell)];
        for (const step of steps) {
          const splice = (list, [at, count, added]) => list.toSpliced(at, count, ...added);
          lists.push(step.reduce(splice, lists.at(-1)));
        }
        expectInStep(lists.map(make), turns);
      },
    ),
  );
});

test('a history that absorbs acts the same if it is saved and loaded after every call', () => {
  const put = fc.tuple(fc.nat(3), fc.constantFrom('a', 'b', 'c', undefined));
  const options = fc.record({
    label: fc.constantFrom(undefined, 'x', 'y'),
    group: fc.constantFrom(undefined, 'g'),
  });
  const call = fc.oneof(
    fc.tuple(fc.constantFrom('push', 'push', 'absorb', 'absorb', 'replace'), put, options),
    fc.tuple(fc.constantFrom('push', 'absorb'), put, options),
    fc.tuple(fc.constantFrom('undo', 'undo', 'redo'), fc.integer({ min: 1, max: 3 })),
  );
  function act(history, [method, argument, options]) {
    if (!options) return history[method](argument);
    const [key, value] = argument;
    // A new value each time, so that no route depends on which equal states are one object.
    const { map, count } = history.present;
    const state = { map: value ? map.set(key, value) : map.delete(key), count: count + 1 };
    return history[method](state, options);
  }
  const shown = (history) => [
    [history.index, history.limit],
    range(history.length, (i) => [[...history.at(i).map], history.at(i).count, history.labelAt(i)]),
  ];
  const calls = fc.array(call, { maxLength: 30, size: 'max' });
  fc.assert(
    fc.property(fc.constantFrom(0, 1, 3, Infinity), calls, turns, (limit, script, turns) => {
      let kept = UndoHistory.of({ map: SortedMap.of([0, 'a']), count: 0 }, { limit });
      let reloaded = kept;
      const { here, there, send, state } = pair(kept);
      const held = [kept, state];
      for (const call of script) {
        kept = act(kept, call);
        reloaded = reload(act(reloaded, call));
        const { side } = turns.next().value;
        held[side] = act(held[side], call);
        held[1 - side] = send(held[side], [here, there][side]).state;
        for (const other of [reloaded, ...held]) expect(shown(other)).toEqual(shown(kept));
      }
    }),
  );
});
