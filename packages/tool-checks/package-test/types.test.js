import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { expect, inject, test } from 'vitest';
import { entries } from '../src/entries.js';

const project = inject('project');
const program = `
  ${entries.map(({ name, specifier }) => `export * as ${name} from '${specifier}';`).join('\n')}
  import { SortedMap } from 'sortwood';
  import { UndoHistory } from 'sortwood/history';
  import { validate } from 'sortwood/inspect';

  export const map = SortedMap.of([1, 'a']).set(2, 'b');
  export const steps = UndoHistory.of(map);
  export const key: number | undefined = steps.present.floorKey(3);
  validate(map);
  // @ts-expect-error The keys are numbers.
  map.set('3', 'c');`;

function errorsIn(code, name, module, more) {
  const file = join(project, name);
  writeFileSync(file, code);
  const settings = {
    module,
    target: 'es2022',
    strict: true,
    declaration: true,
    types: [],
    ...more,
  };
  const { options } = ts.convertCompilerOptionsFromJson(settings, project);
  return ts
    .getPreEmitDiagnostics(ts.createProgram([file], options))
    .map(
      ({ file, messageText }) =>
        `${file?.fileName}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`,
    );
}

test.each([
  ['an ES module', 'mts', 'node16'],
  ['a CommonJS module', 'cts', 'node16'],
  ['a bundled module', 'ts', 'preserve'],
])('%s compiles against the declarations, which are checked too', (_, extension, module) => {
  expect(errorsIn(program, `typed.${extension}`, module)).toEqual([]);
});

test.each([
  [
    'sortwood',
    'SortedMap, SortedMultiset, SortedSet',
    '[SortedMap.of([1, 2]), SortedSet.of(1), SortedMultiset.of(1), SortedSet.of(1).reversed()]',
  ],
  [
    'sortwood/memo',
    'memoFilter, memoGroupBy, memoMap',
    '[memoFilter(Boolean), memoGroupBy(String), memoMap(String)] as const',
  ],
  ['sortwood/merge', 'merge, reconcile', '[merge, reconcile] as const'],
  ['sortwood/persist', 'indexedDbStorage, openSaved', 'openSaved<number>(indexedDbStorage("app"))'],
  ['sortwood/history', 'UndoHistory', 'UndoHistory.of(1)'],
  ['sortwood/codec', 'createCodec', 'createCodec()'],
  [
    'sortwood/redux',
    'createSortedEntityAdapter',
    'createSortedEntityAdapter<{ id: number }>().getInitialState().byId',
  ],
])('a library that imports only %s can export what it infers', (specifier, names, value) => {
  const code = `import { ${names} } from '${specifier}'; export const inferred = ${value};`;
  expect(errorsIn(code, 'inferred.mts', 'node16', { skipLibCheck: true })).toEqual([]);
});

test.each(['esm/index.d.ts', 'cjs/index.d.cts'])(
  '%s keeps the doc comments for editors',
  (file) => {
    const path = join(project, 'node_modules/sortwood/dist', file);
    const compiled = ts.createProgram([path], { module: ts.ModuleKind.Node16, types: [] });
    const checker = compiled.getTypeChecker();
    const exports = checker.getSymbolAtLocation(compiled.getSourceFile(path));
    const map = checker.tryGetMemberInModuleExports('SortedMap', exports);
    const floorKey = checker.getDeclaredTypeOfSymbol(map).getProperty('floorKey');
    expect(ts.displayPartsToString(floorKey.getDocumentationComment(checker))).toContain(
      'O(log n)',
    );
  },
);
