import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import latest from 'typescript';
import oldest from 'typescript-5.6';
import { expect, test } from 'vitest';
import { consumer } from './support/consumer.js';

test.each([
  ['5.6', oldest],
  ['6.0', latest],
])('stores compile with no cast under strict, on TypeScript %s', (version, ts) => {
  expect(ts.versionMajorMinor).toBe(version);
  const folder = consumer('types', ['@types/react', 'immer', 'redux-persist', 'zustand']);
  const names = readdirSync(folder).filter((name) => name.endsWith('.ts'));
  const program = ts.createProgram(
    names.map((name) => join(folder, name)),
    {
      strict: true,
      noEmit: true,
      target: ts.ScriptTarget.ES2022,
      module: ts.ModuleKind.ESNext,
      moduleResolution: ts.ModuleResolutionKind.Bundler,
      types: [],
    },
  );

  // The consumer's files and our declarations. Other libraries' are links that lead elsewhere.
  const files = program
    .getSourceFiles()
    .filter(({ fileName }) => join(fileName).startsWith(folder));
  const faults = files.flatMap((file) => [
    ...program.getSyntacticDiagnostics(file),
    ...program.getSemanticDiagnostics(file),
  ]);
  expect(files.length).toBeGreaterThan(names.length);
  expect(ts.formatDiagnostics(faults, ts.createCompilerHost({}))).toBe('');

  const isCast = (node) =>
    ts.isAssertionExpression(node) || ts.isNonNullExpression(node) || ts.forEachChild(node, isCast);
  expect(
    files.filter((file) => !file.isDeclarationFile && isCast(file)).map(({ fileName }) => fileName),
  ).toEqual([]);
});
