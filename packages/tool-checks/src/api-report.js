import { join, resolve } from 'node:path';
import { format, resolveConfig } from 'prettier';
import ts from 'typescript';
import { fromRoot } from './paths.js';

export const reportFile = fromRoot('packages/tool-checks/api-report.md');

/**
 * The public API in the declaration files of `folder`, as Markdown: what each entry point exports,
 * then every declaration that an export reaches. It is sorted and has no comments, so it changes
 * only when a name or a signature does.
 */
export async function apiReport(folder, entries, extension = 'd.ts') {
  const files = entries.map(({ name }) => join(folder, `${name}.${extension}`));
  const program = ts.createProgram(files, { module: ts.ModuleKind.NodeNext, types: [] });
  const checker = program.getTypeChecker();
  const target = (symbol) =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  const isOurs = (node) => resolve(node.getSourceFile().fileName).startsWith(folder);
  const reached = new Set();

  function reach(symbol) {
    for (const declaration of target(symbol).declarations ?? []) {
      const statement = ts.isVariableDeclaration(declaration)
        ? declaration.parent.parent
        : declaration;
      if (!statement.parent || !ts.isSourceFile(statement.parent)) continue;
      if (!isOurs(statement) || reached.has(statement)) continue;
      reached.add(statement);
      reachFrom(statement);
    }
  }

  function reachFrom(node) {
    const symbol = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
    if (symbol) reach(symbol);
    ts.forEachChild(node, reachFrom);
  }

  const sections = entries.map(({ specifier }, index) => {
    const source = program.getSourceFile(files[index]);
    if (!source) throw new Error(`apiReport: ${files[index]} is missing. Build the library first.`);
    const exported = checker.getExportsOfModule(checker.getSymbolAtLocation(source));
    exported.forEach(reach);
    const lines = exported.map((symbol) => describeExport(symbol.name, target(symbol)));
    return `## ${specifier}\n\n${lines.sort().join('\n')}`;
  });

  const markdown = [
    '# Public API of sortwood',
    'Written by `pnpm api:update` from the built declarations. CI fails when the two differ.',
    ...sections,
    '## Declarations',
    `\`\`\`ts\n${printSorted(reached)}\n\`\`\``,
  ].join('\n\n');
  return format(markdown, { ...(await resolveConfig(reportFile)), parser: 'markdown' });
}

function describeExport(name, { flags, name: declaredName }) {
  const kinds = [flags & ts.SymbolFlags.Value && 'value', flags & ts.SymbolFlags.Type && 'type'];
  const origin = declaredName === name ? '' : `, declared as \`${declaredName}\``;
  return `- \`${name}\`: ${kinds.filter(Boolean).join(' and ')}${origin}`;
}

/** The sort is stable, so overloads keep their order, which is part of their meaning. */
function printSorted(statements) {
  const printer = ts.createPrinter({ removeComments: true });
  const nameOf = (node) => (node.declarationList?.declarations[0] ?? node).name.text;
  return [...statements]
    .sort((a, b) => nameOf(a).localeCompare(nameOf(b), 'en'))
    .map((node) => printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile()))
    .join('\n\n');
}
