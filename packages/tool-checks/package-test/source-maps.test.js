import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { expect, inject, test } from 'vitest';
import { fromRoot } from '../src/paths.js';
import { loaders, runProgram } from './support/programs.js';

const project = inject('project');
const installed = join(project, 'node_modules/sortwood');
const read = (...parts) => readFileSync(join(...parts), 'utf8');

test('every script has a map that names its source and carries its text', () => {
  const scripts = readdirSync(installed, { recursive: true }).filter((file) =>
    /\.c?js$/.test(file),
  );
  expect(scripts).not.toEqual([]);
  for (const script of scripts) {
    const folder = join(installed, dirname(script));
    const [, url] = read(installed, script).match(/sourceMappingURL=(.+)/);
    const { sources, sourcesContent } = JSON.parse(read(folder, url));
    const originals = sources.map((source) => fromRoot(relative(installed, join(folder, source))));
    expect(sourcesContent, script).toEqual(originals.map((original) => read(original)));
  }
});

test.each(Object.entries(loaders))(
  'a stack trace by %s points at the TypeScript line that threw',
  (_, { load, extension }) => {
    const code = `${load('sortwood', 'sortwood')}
      try { sortwood.SortedSet.of(NaN); } catch ({ stack }) { console.log(JSON.stringify(stack)); }`;
    const stack = runProgram(project, code, { extension, flags: ['--enable-source-maps'] });
    const [, file, line] = stack.match(/node_modules\/sortwood\/(\S+?):(\d+):\d+/);
    expect(file).toMatch(/^packages\/lib-core\/src\/.+\.ts$/);
    expect(read(fromRoot(file)).split('\n')[line - 1]).toContain('new TypeError');
  },
);
