import { expect, test } from 'vitest';
import { pages, read, REFERENCE_FOLDER } from '../src/files.js';
import { isBroken, linksIn } from '../src/links.js';

test.each(pages())('every relative link in %s leads somewhere', (path) => {
  expect(linksIn(path, read(path)).filter(isBroken)).toEqual([]);
});

test('the README links to every page, and the reference to all its own', () => {
  const linked = ['README.md', `${REFERENCE_FOLDER}/README.md`].flatMap((path) => [
    path,
    ...linksIn(path, read(path)),
  ]);
  expect(pages().filter((path) => !linked.includes(path))).toEqual([]);
});

test('a missing file, picture or heading is a broken link', () => {
  const markdown =
    '[a](../README.md#sortwood) [b](https://example.com) `[c](code.md)` ' +
    '[d](gone.md) ![e](gone.svg) [f](../README.md#gone) [g](../..)';
  expect(linksIn('docs/page.md', markdown).filter(isBroken)).toEqual([
    'docs/gone.md',
    'docs/gone.svg',
    'README.md#gone',
    '..',
  ]);
});
