import ts from 'typescript';
import { compile, lineAt } from '../compiler.js';
import { ROOT } from '../files.js';
import { fault, type Example } from './collect.js';

/** Puts all `examples` in one program, and gives a function that lists the type errors of one. */
export function typeChecker(examples: readonly Example[]): (example: Example) => string[] {
  // They pose as files of this package, so that they can import its dependencies.
  const pathOf = (example: Example): string =>
    `${ROOT}packages/tool-manual/example-${examples.indexOf(example)}.${example.jsx ? 'tsx' : 'ts'}`;
  const files = new Map(examples.map((example) => [pathOf(example), example.code]));
  const program = compile([...files.keys()], files);
  return (example) => {
    const file = program.getSourceFile(pathOf(example))!;
    return [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)].map(
      ({ start = 0, messageText }) =>
        fault(example, lineAt(file, start), ts.flattenDiagnosticMessageText(messageText, '\n')),
    );
  };
}
