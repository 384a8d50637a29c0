import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { codec } from './support/codec.js';
import { portrait } from './support/portrait.js';
import { embedded, log, newSamples, samples } from './support/samples.js';
import { typed } from './support/types.js';

const fixture = (name) =>
  readFileSync(new URL(`fixtures/format-1/${name}.json`, import.meta.url), 'utf8');

describe.each(Object.keys(samples))('the format 1 text of %s', (name) => {
  const text = fixture(name);
  const pretty = JSON.stringify(JSON.parse(text), null, '\t');
  const byName = (_, value) =>
    value && 'format' in Object(value) ? Object.fromEntries(Object.entries(value).sort()) : value;

  test.each([
    ['as it was saved', text],
    ['after a byte order mark', `\uFEFF${text}`],
    ['pretty-printed with CRLF', `\r\n${pretty.replaceAll('\n', '\r\n')}\r\n`],
    ['with its top fields in another order', JSON.stringify(JSON.parse(text), byName)],
  ])('opens %s', (_, variant) => {
    expect(portrait(codec.parse(variant))).toEqual(portrait(samples[name]));
  });
});

test('the groups that were open in a format 1 text go on', () => {
  const { typing, returned } = codec.parse(fixture('histories'));
  expect(typing.push('hi', { group: 'word' }).length).toBe(2);
  expect(returned.push('o', { group: 7 }).labelAt(1)).toBe('Type');
});

test('format 1 inside other JSON opens', () => {
  expect(portrait(JSON.parse(fixture('embedded'), codec.reviver))).toEqual(portrait(embedded));
});

test.each(['values', 'collections', 'versions', 'histories'])(
  'the %s that format 1 could hold are still written as it wrote them',
  (name) => {
    expect(codec.stringify(samples[name])).toBe(fixture(name).trim());
  },
);

describe('format 2', () => {
  const fixture = (name) =>
    readFileSync(new URL(`fixtures/format-2/${name}`, import.meta.url), 'utf8');

  test.each(Object.keys(newSamples))('the text of %s opens', (name) => {
    const text = fixture(`${name}.json`);
    expect(JSON.parse(text).version).toBe(2);
    expect(portrait(codec.parse(text))).toEqual(portrait(newSamples[name]));
  });

  test('a history that had absorbed keeps the outside change through its moves', () => {
    const { present } = codec.parse(fixture('absorbed.json')).undo();
    expect([present.map.get(0), present.map.get(99)]).toEqual(['v0', 'outside']);
  });

  test('values of registered types open', () => {
    expect(String(typed.parse(fixture('types.json')))).toBe('SortedMap(1) { 2030-01-31 => 9.99 }');
  });

  test("a journal's texts open", () => {
    const states = fixture('journal.jsonl').trim().split('\n').map(codec.journal().read);
    expect(states.map((state) => portrait(state))).toEqual(log.map((state) => portrait(state)));
  });
});
