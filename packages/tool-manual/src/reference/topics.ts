import ts from 'typescript';
import { descendants } from '../compiler.js';
import { resolveAlias, type Library } from '../entry-points.js';
import { itemOf, membersOf, nameOf, withoutImplementation, type Item } from './items.js';

/** An export, or a type that one mentions. */
export interface Topic extends Item {
  readonly specifier: string;
  readonly isExported: boolean;
  readonly members: readonly Item[];
  /** The names of the types it extends. */
  readonly bases: readonly string[];
}

/** Everything that a user can meet, each under the entry point that exports or first mentions it. */
export function topicsOf({ checker, entryPoints }: Library): Topic[] {
  /** The library's own top-level declarations of what `node` names. */
  function declarationsAt(node: ts.Node): ts.Declaration[] {
    const symbol = checker.getSymbolAtLocation(node);
    return ((symbol && resolveAlias(symbol, checker).declarations) ?? []).filter(
      (found) => isType(found) && !found.getSourceFile().fileName.includes('/node_modules/'),
    );
  }

  /** `declaration`, and the interface that it only gives a public name to, if it does. */
  function withTarget(declaration: ts.Declaration): ts.Declaration[] {
    const isNaming =
      ts.isVariableDeclaration(declaration) || ts.isTypeAliasDeclaration(declaration);
    const type = isNaming ? declaration.type : undefined;
    const targets = type && ts.isTypeReferenceNode(type) ? declarationsAt(type.typeName) : [];
    const unnamed = targets.filter(
      (node) => ts.isInterfaceDeclaration(node) && !exported.has(node),
    );
    return ts.isVariableDeclaration(declaration) || unnamed.length === 0
      ? [declaration, ...unnamed]
      : unnamed;
  }

  function mentionedBy(declaration: ts.Declaration): ts.Declaration[] {
    const { body, initializer } = declaration as { body?: ts.Node; initializer?: ts.Node };
    const end = (body ?? initializer)?.pos ?? declaration.end;
    return descendants(declaration)
      .filter((node) => ts.isIdentifier(node) && node.pos < end)
      .flatMap(declarationsAt);
  }

  const symbols = entryPoints.flatMap(({ exports }) => [...exports.values()]);
  const exported = new Set(symbols.flatMap((symbol) => symbol.declarations ?? []));
  const groups = entryPoints.flatMap(({ specifier, exports }) =>
    [...exports].map(([name, { declarations = [] }]) => ({
      name,
      specifier,
      isExported: true,
      nodes: declarations.flatMap(withTarget),
    })),
  );
  const seen = new Set([...exported, ...groups.flatMap(({ nodes }) => nodes)]);
  // The list grows as it is walked, until it mentions nothing new.
  for (const { nodes, specifier } of groups) {
    for (const node of withoutImplementation(nodes).flatMap(mentionedBy)) {
      if (seen.has(node)) continue;
      seen.add(node);
      groups.push({ name: nameOf(node), specifier, isExported: false, nodes: [node] });
    }
  }

  return groups.map(({ name, nodes, ...place }) => {
    const interfaces = nodes.filter(ts.isInterfaceDeclaration);
    // A factory's members are called on it, so they go under its name.
    const isFactory = (node: ts.InterfaceDeclaration): boolean =>
      nodes.some((other) => ts.isVariableDeclaration(other) && withTarget(other).includes(node));
    const factories = interfaces.filter(isFactory);
    const types = interfaces.filter((node) => !isFactory(node));
    const others = nodes.filter((node) => !ts.isInterfaceDeclaration(node));
    return {
      ...place,
      ...itemOf(name, types.length > 0 ? types : others, checker),
      members: [
        ...factories.flatMap((node) => membersOf(node, `${name}.`, checker)),
        ...types.flatMap((node) => membersOf(node, '', checker)),
      ],
      bases: interfaces
        .flatMap(({ heritageClauses = [] }) => [...heritageClauses])
        .flatMap((clause) => clause.types.map(({ expression }) => expression.getText())),
    };
  });
}

function isType(node: ts.Node): boolean {
  return ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node);
}
