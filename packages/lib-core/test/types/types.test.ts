import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { beforeAll, describe, it } from 'vitest';

// The files in programs/ are compiled and never run. Each must compile as it stands, which an
// expected error that fails to come also prevents.

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const PROGRAMS = readdirSync(here('programs'));
const SOURCE = here('../../src');
const ENTRY = join(SOURCE, 'index.ts');

let program;

beforeAll(() => {
  const root = here('../../../..');
  const { config } = ts.readConfigFile(join(root, 'tsconfig.base.json'), ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent({ ...config, files: [ENTRY] }, ts.sys, root);
  const files = PROGRAMS.map((name) => here(`programs/${name}`));
  program = ts.createProgram(files, { ...options, noEmit: true });
});

/** The paths at which `any` is reached from the exports, through members and signatures. */
function findAny(file) {
  const checker = program.getTypeChecker();
  const isOurs = (symbol) =>
    symbol.declarations?.some((node) => !program.isSourceFileDefaultLibrary(node.getSourceFile()));
  const seen = new Set();
  const found = [];

  function visitSymbol(symbol, path) {
    // Every instantiation of a generic member has the same declaration, so this ends.
    const [declaration] = symbol.declarations;
    if (seen.has(declaration)) return;
    seen.add(declaration);
    if (symbol.flags & ts.SymbolFlags.Type) visit(checker.getDeclaredTypeOfSymbol(symbol), path);
    if (symbol.flags & ts.SymbolFlags.Value) visit(checker.getTypeOfSymbol(symbol), path);
  }

  function visit(type, path) {
    if (type.flags & ts.TypeFlags.Any) found.push(path);
    if (seen.has(type)) return;
    if (!(type.flags & ts.TypeFlags.Any)) seen.add(type);
    const isReference = type.objectFlags & ts.ObjectFlags.Reference;
    const parts = isReference ? checker.getTypeArguments(type) : (type.types ?? []);
    // The standard library fills in Iterable's other two arguments with `any`.
    for (const part of type.symbol?.name === 'Iterable' ? [parts[0]] : parts) visit(part, path);
    if (type.isUnion()) return;
    for (const member of type.getProperties().filter(isOurs)) {
      visitSymbol(member, `${path}.${member.name}`);
    }
    for (const signature of type.getCallSignatures()) {
      for (const parameter of signature.parameters) visitSymbol(parameter, path);
      visit(signature.getReturnType(), path);
    }
  }

  const module = checker.getSymbolAtLocation(program.getSourceFile(file));
  for (const symbol of checker.getExportsOfModule(module)) {
    const isAlias = symbol.flags & ts.SymbolFlags.Alias;
    visitSymbol(isAlias ? checker.getAliasedSymbol(symbol) : symbol, symbol.name);
  }
  return found;
}

describe('the public types', () => {
  it.each(PROGRAMS)('give %s the errors that it expects, and no others', (name) => {
    const file = program.getSourceFile(here(`programs/${name}`));
    const errors = [
      ...program.getSyntacticDiagnostics(file),
      ...program.getSemanticDiagnostics(file),
    ].map(({ start, messageText }) => {
      const { line } = file.getLineAndCharacterOfPosition(start);
      return `line ${line + 1}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`;
    });
    assert.deepEqual(errors, []);
  });

  it('hold no any, written or inferred', () => {
    assert.deepEqual(findAny(here('programs/leaky.ts')), ['leaky.parse']);
    assert.deepEqual(findAny(ENTRY), []);
  });
});
