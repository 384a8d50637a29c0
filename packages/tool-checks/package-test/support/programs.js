import { randomUUID } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { reportFile } from '../../src/api-report.js';
import { run } from '../../src/run.js';

/** Runs `code` as a file in `project`, and gives what it printed, read as JSON. */
export function runProgram(project, code, { extension = 'mjs', runtime, flags = [] } = {}) {
  const file = join(project, `${randomUUID()}.${extension}`);
  writeFileSync(file, code);
  return JSON.parse(run(runtime ?? process.execPath, [...flags, file], { cwd: project }));
}

export const loaders = {
  import: { extension: 'mjs', load: (name, from) => `import * as ${name} from '${from}';` },
  require: { extension: 'cjs', load: (name, from) => `const ${name} = require('${from}');` },
};

/** For each entry point, a call that reaches its real code, and the result. */
const uses = {
  index: ['map.set(2, "b").floorEntry(2.5)', [2, 'b']],
  inspect: ['inspect.stats(map).size', 2],
  memo: ['[...memo.memoMap((value) => value + "!")(map).values()]', ['a!', 'c!']],
  merge: ['[...merge.merge(map, map.delete(1), map.set(2, "b")).keys()]', [2, 3]],
  persist: ['typeof persist.indexedDbStorage("app").clear', 'function'],
  history: ['history.UndoHistory.of(map).push(map.clear()).undo().present.size', 2],
  codec: ['codec.createCodec().parse(codec.createCodec().stringify(map)).lastKey()', 3],
  redux: [
    '[...redux.createSortedEntityAdapter().getInitialState({}, [{ id: 2 }, { id: 1 }]).sorted]',
    [{ id: 1 }, { id: 2 }],
  ],
};

/** A program that loads `entries` and prints each one's export names and the result of one call. */
export function tour(entries, { load }) {
  const rows = entries.map(
    ({ name }) => `${name}: { names: Object.keys(${name}).sort(), result: ${uses[name][0]} }`,
  );
  return `${entries.map(({ name, specifier }) => load(name, specifier)).join('\n')}
    const map = index.SortedMap.of([3, 'c'], [1, 'a']);
    console.log(JSON.stringify({ ${rows.join(',\n')} }));`;
}

/** What `tour` must print. The names are the values that the checked-in API report lists. */
export function expectedTour(entries) {
  const sections = readFileSync(reportFile, 'utf8').split(/^## /m);
  return Object.fromEntries(
    entries.map(({ name, specifier }) => {
      const section = sections.find((text) => text.startsWith(`${specifier}\n`));
      const names = Array.from(section.matchAll(/^- `(\w+)`: value/gm), (match) => match[1]);
      return [name, { names: names.sort(), result: uses[name][1] }];
    }),
  );
}
