import ts from 'typescript';
import { entryPoints } from '../../../entry-points.js';
import { compile } from './compiler.js';
import { ROOT } from './files.js';

export interface EntryPoint {
  /** What a program imports, such as `sortwood/memo`. */
  readonly specifier: string;
  /** By exported name, each resolved to its declarations. */
  readonly exports: ReadonlyMap<string, ts.Symbol>;
}

export interface Library {
  readonly checker: ts.TypeChecker;
  readonly entryPoints: readonly EntryPoint[];
}

export function resolveAlias(symbol: ts.Symbol, checker: ts.TypeChecker): ts.Symbol {
  return symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
}

/** What the library exports, as the compiler sees it. */
export function loadLibrary(): Library {
  const program = compile(Object.values(entryPoints).map((path) => ROOT + path));
  const checker = program.getTypeChecker();
  return {
    checker,
    entryPoints: Object.entries(entryPoints).map(([name, path]) => {
      const module = checker.getSymbolAtLocation(program.getSourceFile(ROOT + path)!)!;
      const symbols = checker.getExportsOfModule(module);
      return {
        specifier: name === 'index' ? 'sortwood' : `sortwood/${name}`,
        exports: new Map(symbols.map((symbol) => [symbol.name, resolveAlias(symbol, checker)])),
      };
    }),
  };
}
