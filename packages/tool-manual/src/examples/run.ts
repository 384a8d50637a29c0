import { inspect, isDeepStrictEqual } from 'node:util';
import ts from 'typescript';
import { instrument, REFEREE, type Referee } from './claims.js';
import { fault, type Example } from './collect.js';

const AsyncFunction = (async () => {}).constructor as FunctionConstructor;

/** Runs `example`, and lists each result that it shows but does not give. */
export async function run(example: Example): Promise<string[]> {
  const { code, lines, faults: unreadable } = instrument(example);
  const faults = [...unreadable];
  const unreached = new Set(lines);
  function judge(line: number, isRight: boolean, actual: string, shown: string): void {
    unreached.delete(line);
    if (!isRight) faults.push(fault(example, line, `shows ${shown}, but gives ${actual}`));
  }
  const referee: Referee = {
    equals: (line, actual, shown) =>
      judge(line, isDeepStrictEqual(actual, shown), spell(actual), spell(shown)),
    prints: (line, actual, shown) =>
      judge(line, typeof actual === 'object' && String(actual) === shown, String(actual), shown),
    throws(line, error, shown) {
      const isRight = error instanceof Error && [error.name, String(error)].includes(shown);
      judge(line, isRight, error === undefined ? 'no error' : String(error), shown);
    },
  };
  try {
    await execute(code, example.jsx, referee);
  } catch (error) {
    const start = Math.max(
      example.code.split('\n').findIndex((text, i) => i > 0 && text),
      0,
    );
    return [...faults, fault(example, start, `the example threw ${String(error)}`)];
  }
  return [...faults, ...[...unreached].map((line) => fault(example, line, 'is never reached'))];
}

function spell(value: unknown): string {
  return inspect(value, { depth: null, breakLength: Infinity });
}

/** Runs a module as CommonJS, which needs no file, with its imports loaded by the test runner. */
async function execute(code: string, jsx: boolean, referee: Referee): Promise<void> {
  const { outputText } = ts.transpileModule(code, {
    fileName: jsx ? 'example.tsx' : 'example.ts',
    compilerOptions: {
      module: ts.ModuleKind.CommonJS,
      target: ts.ScriptTarget.ES2022,
      jsx: ts.JsxEmit.ReactJSX,
      alwaysStrict: true,
    },
  });
  const modules = new Map<string, object>();
  for (const { fileName } of ts.preProcessFile(outputText, true, true).importedFiles) {
    modules.set(fileName, { ...(await import(/* @vite-ignore */ fileName)), __esModule: true });
  }
  const module = AsyncFunction('require', 'exports', 'console', REFEREE, outputText);
  await module((name: string) => modules.get(name), {}, { ...console, log() {} }, referee);
}
