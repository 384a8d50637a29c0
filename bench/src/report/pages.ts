import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { format, resolveConfig } from 'prettier';
import { ROOT, type Results } from '../results.js';
import { chart } from './chart.js';
import { headline, losses, maps, source, stores } from './sections.js';

/** In the style that Prettier gives the file at `path`. */
export async function formatted(text: string, path: string): Promise<string> {
  const filepath = join(ROOT, path);
  return format(text, { ...(await resolveConfig(filepath)), filepath });
}

/** Replaces what stands between `<!-- name -->` and `<!-- /name -->`, and leaves the rest. */
export function fill(page: string, name: string, text: string): string {
  const [open, close] = [`<!-- ${name} -->`, `<!-- /${name} -->`];
  const start = page.indexOf(open);
  const end = page.indexOf(close, start);
  if (start < 0 || end < 0) throw new Error(`A page lacks ${open} … ${close}.`);
  return `${page.slice(0, start)}${open}\n\n${text}\n${page.slice(end)}`;
}

const SECTIONS = {
  'README.md': { headline },
  'docs/performance.md': { maps, losses, stores, source },
};

/** What each file that shows `results` should hold, by its path. */
export async function pages(results: Results): Promise<Record<string, string>> {
  const files: Record<string, string> = { 'docs/images/performance.svg': chart(results) };
  for (const [path, sections] of Object.entries(SECTIONS)) {
    files[path] = readFileSync(join(ROOT, path), 'utf8');
    for (const [name, write] of Object.entries(sections)) {
      files[path] = fill(files[path], name, await formatted(write(results), path));
    }
  }
  return files;
}
