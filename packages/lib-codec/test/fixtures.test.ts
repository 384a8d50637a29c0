import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { codec } from './support/codec.js';
import { portrait } from './support/portrait.js';
import { embedded, samples } from './support/samples.js';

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
