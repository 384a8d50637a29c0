import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import latest from 'typescript';
import oldest from 'typescript-5.6';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { consumer } from './support/consumer.js';

const folder = consumer('types', ['@types/react', 'immer', 'redux-persist', 'zustand'], afterAll);
const names = readdirSync(folder).filter((name) => /\.tsx?$/.test(name));

describe.each([
  ['5.6', oldest],
  ['6.0', latest],
])('on TypeScript %s, under strict,', (version, ts) => {
  let program, firstCalls;

  beforeAll(() => {
    expect(ts.versionMajorMinor).toBe(version);
    program = ts.createProgram(
      names.map((name) => join(folder, name)),
      {
        strict: true,
        noEmit: true,
        target: ts.ScriptTarget.ES2022,
        module: ts.ModuleKind.ESNext,
        moduleResolution: ts.ModuleResolutionKind.Bundler,
        jsx: ts.JsxEmit.ReactJSX,
        types: [],
      },
    );
    firstCalls = program.getSourceFile(join(folder, 'first-calls.tsx'));
  });

  const faultsIn = (file) => [
    ...program.getSyntacticDiagnostics(file),
    ...program.getSemanticDiagnostics(file),
  ];

  test('stores compile with no cast', () => {
    // The consumer's files and our declarations. Other libraries' are links that lead elsewhere.
    const files = program
      .getSourceFiles()
      .filter((file) => file !== firstCalls && join(file.fileName).startsWith(folder));
    expect(files.length).toBeGreaterThan(names.length);
    expect(ts.formatDiagnostics(files.flatMap(faultsIn), ts.createCompilerHost({}))).toBe('');

    const isCast = (node) =>
      ts.isAssertionExpression(node) ||
      ts.isNonNullExpression(node) ||
      ts.forEachChild(node, isCast);
    expect(
      files
        .filter((file) => !file.isDeclarationFile && isCast(file))
        .map(({ fileName }) => fileName),
    ).toEqual([]);
  });

  test('each first call has the right type, or fails with a first line that names the fix', () => {
    const checker = program.getTypeChecker();
    const faults = faultsIn(firstCalls);
    for (const statement of firstCalls.statements) {
      const { pos, end, expression } = statement;
      const [, mark, claim] = /^ \/\/([=!]) (.*)/.exec(firstCalls.text.slice(end)) ?? [];
      const errors = faults
        .filter(({ start }) => start >= pos && start < end)
        .map(({ messageText }) => messageText.messageText ?? messageText)
        .join('\n');
      const check = (actual) => expect.soft(actual, statement.getText());
      if (mark === '!') check(errors).toContain(claim);
      else check(errors).toBe('');
      if (mark === '=')
        check(checker.typeToString(checker.getTypeAtLocation(expression))).toBe(claim);
      check(ts.isExpressionStatement(statement)).toBe(mark !== undefined);
    }
  });
});
