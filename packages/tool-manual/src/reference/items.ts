import ts from 'typescript';
import { readDocComment } from '../doc-comment.js';

/** One thing with a doc comment: a function with all its overloads, a type, or a member of one. */
export interface Item {
  readonly name: string;
  readonly signatures: readonly string[];
  readonly text: string;
  readonly examples: readonly string[];
  /** Whether a program calls it, as opposed to reading it or supplying it as a callback. */
  readonly isOperation: boolean;
}

export function nameOf(node: ts.Declaration): string {
  return ts.getNameOfDeclaration(node)?.getText() ?? '';
}

/** Callers cannot see the implementation of an overloaded function. */
export function withoutImplementation(nodes: readonly ts.Declaration[]): ts.Declaration[] {
  const isOverloaded = nodes.filter(ts.isFunctionDeclaration).length > 1;
  return nodes.filter((node) => !(isOverloaded && ts.isFunctionDeclaration(node) && node.body));
}

export function itemOf(
  name: string,
  declarations: readonly ts.Declaration[],
  checker: ts.TypeChecker,
): Item {
  const nodes = withoutImplementation(declarations);
  const comments = nodes
    .flatMap((node) => ts.getJSDocCommentsAndTags(node).filter(ts.isJSDoc))
    .map((comment) => readDocComment(comment.getText()));
  return {
    name,
    signatures: nodes.map((node) => signatureOf(node, checker)),
    text: [...new Set(comments.map(({ text }) => text))].join('\n\n'),
    examples: comments.flatMap(({ examples }) => examples.map(({ code }) => code)),
    isOperation: nodes.some(isOperation),
  };
}

/** The methods of options, and of a codec's type, are callbacks. */
function isOperation(node: ts.Declaration): boolean {
  if (!ts.isMethodSignature(node)) return ts.isFunctionDeclaration(node);
  return !/(Options|Type)$/.test(nameOf(node.parent));
}

/** The named members of an interface, each under `prefix` and its name. */
export function membersOf(
  { members }: ts.InterfaceDeclaration,
  prefix: string,
  checker: ts.TypeChecker,
): Item[] {
  return [...new Set(members.map(nameOf))].filter(Boolean).map((name) => {
    const overloads = members.filter((member) => nameOf(member) === name);
    return itemOf((prefix + name).replace('.[', '['), overloads, checker);
  });
}

function signatureOf(node: ts.Declaration, checker: ts.TypeChecker): string {
  if (ts.isVariableDeclaration(node)) {
    const type = node.type?.getText() ?? checker.typeToString(checker.getTypeAtLocation(node));
    return `const ${nameOf(node)}: ${type}`;
  }
  const { text } = node.getSourceFile();
  let end = node.end;
  if (ts.isFunctionDeclaration(node) && node.body) end = node.body.pos;
  // Named members are listed one by one, but an interface that is only called has none.
  if (ts.isInterfaceDeclaration(node) && node.members.every(nameOf)) end = node.members.pos - 1;
  return text
    .slice(node.getStart(), end)
    .replace(/^export /, '')
    .replace(/;?\s*$/, '')
    .replaceAll('\n  ', ts.isInterfaceDeclaration(node.parent) ? '\n' : '\n  ');
}
