import ts from 'typescript';
import { read, ROOT } from './files.js';

/** The library's own settings, less what a user's `strict` project would not have, plus a browser. */
const OPTIONS = ts.convertCompilerOptionsFromJson(
  {
    ...JSON.parse(read('tsconfig.base.json')).compilerOptions,
    lib: ['ES2023', 'DOM'],
    types: ['node'],
    jsx: 'react-jsx',
    moduleDetection: 'force',
    noUnusedLocals: false,
    noUnusedParameters: false,
    noEmit: true,
  },
  ROOT,
  `${ROOT}tsconfig.base.json`,
).options;

/** Parsing the standard library is most of a program's cost, so programs share the files on disk. */
const parsed = new Map<string, ts.SourceFile | undefined>();

/** A program of `roots`, which are absolute paths of files on disk or in `unsaved`. */
export function compile(roots: string[], unsaved = new Map<string, string>()): ts.Program {
  const options = { ...OPTIONS, pathsBasePath: ROOT };
  const disk = ts.createCompilerHost(options, true);
  function getSourceFile(
    path: string,
    version: ts.ScriptTarget | ts.CreateSourceFileOptions,
  ): ts.SourceFile | undefined {
    const text = unsaved.get(path);
    if (text !== undefined) return ts.createSourceFile(path, text, version, true);
    if (!parsed.has(path)) parsed.set(path, disk.getSourceFile(path, version));
    return parsed.get(path);
  }
  return ts.createProgram(roots, options, { ...disk, getSourceFile });
}

export function parse(text: string, jsx: boolean): ts.SourceFile {
  return ts.createSourceFile(jsx ? 'file.tsx' : 'file.ts', text, ts.ScriptTarget.Latest, true);
}

/** `root` and every node under it, parents first. Doc comments are left out. */
export function descendants(root: ts.Node): ts.Node[] {
  const nodes: ts.Node[] = [];
  function visit(node: ts.Node): void {
    nodes.push(node);
    node.forEachChild(visit);
  }
  visit(root);
  return nodes;
}

/** Counted from 0. */
export function lineAt(file: ts.SourceFile, position: number): number {
  return file.getLineAndCharacterOfPosition(position).line;
}
