import { readFileSync } from 'node:fs';

/** The first block of code under a heading of the manual's page, so that what is tested is what is shown. */
export function recipe(heading) {
  const page = readFileSync(new URL('../../../../docs/saving.md', import.meta.url), 'utf8');
  return /```ts\n(.*?)```/s.exec(page.split(`## ${heading}\n`)[1])[1];
}
