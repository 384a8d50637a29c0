import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { codec, reload, sealed } from './support/codec.js';
import { portrait } from './support/portrait.js';
import { log, newSamples, samples } from './support/samples.js';
import { states } from './support/states.js';

const texts = fc
  .oneof(fc.constantFrom(...Object.values(samples), newSamples.absorbed), states)
  .map((state) => codec.stringify(state));

const anywhere = fc.noBias(fc.nat());

/** Fails unless `text` is refused in the codec's own words, or loads as a valid state. */
function expectErrorOrValid(text, read = codec.parse) {
  let state;
  try {
    state = read(text);
  } catch (error) {
    expect(error.message).toMatch(/^(codec\.parse|journal\.read): /);
    if (/text was missed|is repeated|another line/.test(error.message)) return false;
    // The engine's own errors may come only from JSON.parse, or from a comparator given odd keys.
    const isExplained =
      error.cause.constructor === Error ||
      /^(Sorted\w+\.\w+: |The comparator )/.test(error.cause.message) ||
      /caseBlind|byRank/.test(error.cause.stack);
    expect(isExplained, error.cause.stack).toBe(true);
    return false;
  }
  expect(portrait(reload(state))).toEqual(portrait(state));
  expect(Object.keys(Object.prototype)).toEqual([]);
  return true;
}

/** Every `[holder, key]` in parsed JSON. */
function slotsOf(json) {
  if (typeof json !== 'object' || json === null) return [];
  return Object.keys(json).flatMap((key) => [[json, key], ...slotsOf(json[key])]);
}

const strangers = fc.oneof(
  fc.integer({ min: -1, max: 12 }),
  fc.tuple(fc.nat(12)),
  fc.constantFrom(null, true, 0.5, 2 ** 32, 1e300, '', 'caseBlind', 'byRank', [], {}, ['NaN']),
  fc.constantFrom('SortedMap', 'SortedSet', 'SortedMultiset', 'UndoHistory', 'Array', 'Map', 'Set'),
  fc.constantFrom('base', 'add', 'update', 'delete', 'entries', 'reversed', 'length', '__proto__'),
  fc.constantFrom('Splice', 'Bytes', 'Type', 'join', 'edits', 'pins', 'unpin', 'first', 'forget'),
);

const put = (holder, key, value) =>
  Object.defineProperty(holder, key, {
    value: JSON.parse(JSON.stringify(value ?? null)),
    enumerable: true,
    writable: true,
    configurable: true,
  });

const edits = {
  replace: ([holder, key], _, stranger) => put(holder, key, stranger),
  copy: ([holder, key], [other, otherKey]) => put(holder, key, other[otherKey]),
  nudge: ([holder, key], _, stranger) => put(holder, key, Number(key) + (stranger ? 1 : -1)),
  remove: ([holder, key]) => (Array.isArray(holder) ? holder.splice(key, 1) : delete holder[key]),
  insert: ([holder, key], _, stranger) =>
    Array.isArray(holder) ? holder.splice(key, 0, holder[key]) : put(holder, stranger, holder[key]),
  reverse: ([holder]) => Array.isArray(holder) && holder.reverse(),
};

const edit = fc.tuple(fc.constantFrom(...Object.keys(edits)), anywhere, anywhere, strangers);
const script = fc.array(edit, { minLength: 1, maxLength: 2 });

function edited(text, script) {
  const json = JSON.parse(text);
  for (const [name, here, there, stranger] of script) {
    const slots = slotsOf(json);
    edits[name](slots[here % slots.length], slots[there % slots.length], stranger);
  }
  return json;
}

test('a text with edited values gives a clear error or a valid state', () => {
  fc.assert(
    fc.property(texts, fc.array(script, { minLength: 15, maxLength: 15 }), (text, scripts) => {
      for (const script of scripts) expectErrorOrValid(JSON.stringify(edited(text, script)));
    }),
  );
});

describe('a journal', () => {
  const writer = codec.journal();
  const texts = log.map((state) => writer.write(state));
  const places = fc.nat(log.length - 1);
  const journalAt = (place) => {
    const journal = codec.journal();
    texts.slice(0, place).forEach(journal.read);
    return journal;
  };

  test('refuses a forged text and is as it was, or reads a valid state', () => {
    fc.assert(
      fc.property(places, fc.array(script, { minLength: 4, maxLength: 4 }), (place, scripts) => {
        let journal = journalAt(place);
        for (const script of scripts) {
          const forged = sealed(edited(texts[place], script));
          if (expectErrorOrValid(forged, journal.read)) journal = journalAt(place);
        }
        expect(portrait(journal.read(texts[place]))).toEqual(portrait(log[place]));
      }),
    );
  });

  test('notices any character that was changed', () => {
    fc.assert(
      fc.property(places, anywhere, fc.constantFrom(...'07a",[}'), (place, spot, character) => {
        const text = texts[place];
        const at = spot % text.length;
        fc.pre(text[at] !== character);
        const damaged = text.slice(0, at) + character + text.slice(at + 1);
        expect(() => journalAt(place).read(damaged)).toThrow(/^journal\.read: /);
      }),
    );
  });
});

test('a text with edited characters gives a clear error or a valid state', () => {
  const splice = fc.tuple(anywhere, fc.nat(2), fc.constantFrom('', ...'0179-e.,:"\\[]{}a\0'));
  fc.assert(
    fc.property(texts, fc.array(splice, { minLength: 15, maxLength: 15 }), (text, splices) => {
      for (const [place, length, insert] of splices) {
        const at = place % text.length;
        expectErrorOrValid(text.slice(0, at) + insert + text.slice(at + length));
      }
    }),
  );
});

test('a text that is cut short anywhere says so', () => {
  fc.assert(
    fc.property(texts, anywhere, (text, length) => {
      expect(() => codec.parse(text.slice(0, length % text.length))).toThrow('cut short');
    }),
  );
});
