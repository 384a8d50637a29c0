import { readFileSync } from 'node:fs';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { ROOT } from '../src/files.js';

const SOURCE = `
  import { invert, Order, SortedMap, SortedSet } from 'sortwood';
  SortedMap.from([[1, 'a']]).range({ gte: 1 }).floorKey(1);
  SortedSet.of(1).filter(() => true);
  Order.by(String, Order.natural);
  invert([{ type: 'add', key: 1 }]);
`;

/** An editor with `SOURCE` open beside package.json, through which it finds the built package. */
function editor(path) {
  const readFile = (name) => (name === path ? SOURCE : readFileSync(name, 'utf8'));
  return ts.createLanguageService({
    getCompilationSettings: () => ({ module: ts.ModuleKind.Node16, lib: ['lib.es2022.d.ts'] }),
    getScriptFileNames: () => [path],
    getScriptVersion: () => '',
    getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(readFile(name)),
    getCurrentDirectory: () => ROOT,
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    fileExists: ts.sys.fileExists,
    readFile,
  });
}

test.each(['mts', 'cts'])(
  'an editor shows the doc comments of the built package in .%s',
  (type) => {
    const path = `${ROOT}program.${type}`;
    const service = editor(path);
    function hover(word) {
      const info = service.getQuickInfoAtPosition(path, SOURCE.lastIndexOf(word));
      return [
        ...info.documentation,
        ...(info.tags ?? []).map(({ name }) => ({ text: ` @${name}` })),
      ]
        .map(({ text }) => text)
        .join('');
    }
    for (const word of ['from', 'range', 'floorKey', 'filter', 'by', 'natural', 'invert']) {
      expect(hover(word), word).toMatch(/O\(.*@example/s);
    }
    expect(hover('gte')).toBe('At or after this key.');
    expect(hover('SortedSet')).toContain('sorted set');
  },
);
