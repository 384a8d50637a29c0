import ts from 'typescript';
import { descendants, lineAt, parse } from '../compiler.js';
import { fault, type Example } from './collect.js';

/** The name under which instrumented code finds its `Referee`. */
export const REFEREE = '__referee';

/** What instrumented code calls, with the line of the claim that it has reached. */
export interface Referee {
  equals(line: number, actual: unknown, shown: unknown): void;
  prints(line: number, actual: unknown, shown: string): void;
  throws(line: number, actual: unknown, shown: string): void;
}

export interface Instrumented {
  readonly code: string;
  /** The lines that claim a result. */
  readonly lines: readonly number[];
  readonly faults: readonly string[];
}

/** Turns each statement that ends in a comment, which claims its result, into a check of that claim. */
export function instrument(example: Example): Instrumented {
  const file = parse(example.code, example.jsx);
  const statements = descendants(file).filter(ts.isExpressionStatement);
  const lines: number[] = [];
  const faults: string[] = [];
  const edits: ts.TextChange[] = [];
  for (const comment of trailingComments(file)) {
    const line = lineAt(file, comment.pos);
    const claim = example.code.slice(comment.pos + 2, comment.end).trim();
    const statement = statements.find(({ end }) => end === comment.after);
    const wrapper = statement && wrapperFor(claim, line);
    if (!wrapper) {
      const cause = statement ? 'is not a readable result' : 'follows no expression statement';
      faults.push(fault(example, line, `"${claim}" ${cause}. Give prose a line of its own.`));
      continue;
    }
    const { end } = statement.expression;
    lines.push(line);
    edits.push(
      { span: { start: statement.getStart(), length: 0 }, newText: wrapper.open },
      { span: { start: end, length: statement.end - end }, newText: wrapper.close },
    );
  }
  return { code: applyEdits(example.code, edits), lines, faults };
}

/** The comments with code before them on their line; `after` is where that code ends. */
function trailingComments(node: ts.Node): (ts.CommentRange & { after: number })[] {
  if (ts.isJSDoc(node) || ts.isJsxText(node)) return [];
  if (!ts.isToken(node)) return node.getChildren().flatMap(trailingComments);
  return (ts.getTrailingCommentRanges(node.getSourceFile().text, node.end) ?? [])
    .filter(({ kind }) => kind === ts.SyntaxKind.SingleLineCommentTrivia)
    .map((comment) => ({ ...comment, after: node.end }));
}

/** The code to put round an expression so that `claim` is checked, if it can be read. */
function wrapperFor(claim: string, line: number): { open: string; close: string } | undefined {
  const [, error] = /^throws (\w*Error(: .+)?)$/.exec(claim) ?? [];
  if (error) {
    const check = `${REFEREE}.throws(${line}, __error, ${JSON.stringify(error)});`;
    return { open: '{ let __error; try { (', close: `); } catch (e) { __error = e; } ${check} }` };
  }
  if (/^(Sorted\w+|UndoHistory)\(/.test(claim)) {
    return { open: `${REFEREE}.prints(${line}, (`, close: `), ${JSON.stringify(claim)});` };
  }
  if (!isExpression(claim)) return undefined;
  return { open: `${REFEREE}.equals(${line}, (`, close: `), (${claim}));` };
}

/** Tried as a computed name, where a bare comma is an error: `1, 2` would claim only the 2. */
function isExpression(text: string): boolean {
  try {
    new Function(`return { [${text}]: 0 };`);
    return true;
  } catch {
    return false;
  }
}

function applyEdits(text: string, edits: ts.TextChange[]): string {
  return edits
    .toSorted((a, b) => b.span.start - a.span.start)
    .reduce(
      (edited, { span, newText }) =>
        edited.slice(0, span.start) + newText + edited.slice(span.start + span.length),
      text,
    );
}
