import { expect, test } from 'vitest';
import { decode } from '../src/decode.js';
import { wordsOf } from '../src/words.js';

const TEXT = 'Grüße,\r\n𐐷 мир';
const utf16 = (text) => Buffer.from(text, 'utf16le');

test.each([
  ['UTF-8', Buffer.from(TEXT)],
  ['UTF-8 with a byte-order mark', Buffer.from(`\ufeff${TEXT}`)],
  ['UTF-16LE', utf16(`\ufeff${TEXT}`)],
  ['UTF-16BE', utf16(`\ufeff${TEXT}`).swap16()],
])('%s is decoded', (_, bytes) => {
  expect(decode(bytes)).toBe(TEXT);
});

test.each([
  ['Latin-1', Buffer.from('one\r\ntwo\ncafé\n', 'latin1'), 'line 3 is not valid UTF-8'],
  ['UTF-16 cut short', utf16('\ufeffone').subarray(0, -1), 'line 1 is not valid UTF-16LE'],
  ['UTF-16 with no mark', utf16('one'), 'not text'],
  ['Cyrillic UTF-16 with no mark', utf16('мир'), 'not text'],
  ['UTF-32', Buffer.from('fffe000061000000', 'hex'), 'not text'],
  ['a picture', Buffer.from('89504e470d0a1a0a0000000d', 'hex'), 'not text'],
])('%s is refused rather than misread', (_, bytes, message) => {
  expect(() => decode(bytes)).toThrow(message);
});

test.each([
  ['Oak, ash.Elm 42 utf8', ['oak', 'ash', 'elm', 'utf8']],
  ['Café cafe\u0301 ca\u00adfé', ['café', 'café', 'café']],
  ["don't don’t 'quoted'", ["don't", "don't", 'quoted']],
  ['Привет, мир! नमस्ते', ['привет', 'мир', 'नमस्ते']],
  ['你好世界 hello', ['你好', '世界', 'hello']],
  ['\x1b[31mError\x1b[0m in oak', ['error', 'in', 'oak']],
  [' 1, 2 … ', []],
])('the words of %j are %j', (text, words) => {
  expect(wordsOf(text)).toEqual(words);
});
