import MarkdownIt from 'markdown-it';
import ts from 'typescript';
import { descendants, lineAt, parse } from '../compiler.js';
import { readDocComment } from '../doc-comment.js';
import type { Library } from '../entry-points.js';

/** A module to check and run. Its lines are numbered as they are in the file that shows it. */
export interface Example {
  readonly path: string;
  readonly code: string;
  readonly jsx: boolean;
}

/** Something wrong with an example, as `path:line: cause`. `line` counts from 0. */
export function fault(example: Example, line: number, cause: string): string {
  return `${example.path}:${line + 1}: ${cause}`;
}

function appendAt(line: number, code: string, before = ''): string {
  return before + '\n'.repeat(line - (before.split('\n').length - 1)) + code;
}

/** Each `ts` or `tsx` block is a module, unless it is marked `continued` and joins the one before. */
export function examplesInPage(path: string, markdown: string): Example[] {
  const examples: Example[] = [];
  for (const { type, info, map, content } of new MarkdownIt().parse(markdown, {})) {
    if (type !== 'fence' || !/^(ts|js|typescript|javascript)x?\b/.test(info)) continue;
    const before = /\bcontinued\b/.test(info) ? examples.pop() : undefined;
    examples.push({
      path,
      code: appendAt(map![0] + 1, content, before?.code),
      jsx: /^[tj]sx/.test(info) || (before?.jsx ?? false),
    });
  }
  return examples;
}

/** Each example in a doc comment is a module that imports what it uses of the library. */
export function examplesInSource(path: string, source: string, library: Library): Example[] {
  const file = parse(source, path.endsWith('x'));
  const comments = new Map(
    descendants(file)
      .flatMap((node) => ts.getLeadingCommentRanges(source, node.pos) ?? [])
      .filter(({ pos }) => source.startsWith('/**', pos))
      .map(({ pos, end }) => [pos, source.slice(pos, end)]),
  );
  return [...comments].flatMap(([position, comment]) =>
    readDocComment(comment).examples.map(({ code, line }) => ({
      path,
      code: appendAt(lineAt(file, position) + line, code, importsFor(code, library)),
      jsx: false,
    })),
  );
}

function importsFor(code: string, { entryPoints }: Library): string {
  const file = parse(code, false);
  const used = new Set(
    descendants(file)
      .filter(ts.isIdentifier)
      .map(({ text }) => text),
  );
  for (const name of file.statements.flatMap(namesDeclaredBy)) used.delete(name);
  let imports = '';
  for (const { specifier, exports } of entryPoints) {
    for (const [name, { flags }] of exports) {
      const modifier = flags & ts.SymbolFlags.Value ? '' : 'type ';
      if (used.delete(name)) imports += `import ${modifier}{ ${name} } from '${specifier}'; `;
    }
  }
  return imports;
}

function namesDeclaredBy(node: ts.Node): string[] {
  const { name } = node as ts.NamedDeclaration;
  if (name) return ts.isIdentifier(name) ? [name.text] : namesDeclaredBy(name);
  if (ts.isExpressionStatement(node) || ts.isBlock(node)) return [];
  return node.getChildren().flatMap(namesDeclaredBy);
}
