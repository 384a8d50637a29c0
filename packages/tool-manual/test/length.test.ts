import { expect, test } from 'vitest';
import { pages, read, REFERENCE_FOLDER } from '../src/files.js';

test('the manual, without its reference, has at most 17,000 words', () => {
  const written = pages().filter((path) => !path.startsWith(REFERENCE_FOLDER));
  expect(written.flatMap((path) => read(path).match(/\S+/g)).length).toBeLessThanOrEqual(17_000);
});
