import { parseArgs } from 'node:util';

/** A mistake in how a script was called, shown without a stack. */
export class UsageError extends Error {}

/** Calls `main` with the parsed command line, and exits with 1 unless it gives `true`. */
export async function command({ usage, options, allowPositionals }, main) {
  try {
    const { values, positionals } = parseArgs({
      options: { ...options, help: { type: 'boolean' } },
      allowPositionals,
    });
    if (values.help) console.log(usage);
    else process.exitCode = (await main(values, positionals)) ? 0 : 1;
  } catch (error) {
    if (!(error instanceof UsageError || error.code?.startsWith('ERR_PARSE_ARGS'))) throw error;
    console.error(`${error.message}\n\n${usage}`);
    process.exitCode = 2;
  }
}

function numeric(expected, isValid) {
  return (values, name) => {
    const text = values[name];
    if (text === undefined) return undefined;
    if (text.trim() !== '' && isValid(Number(text))) return Number(text);
    throw new UsageError(`--${name} must be ${expected}, not "${text}".`);
  };
}

// Each reads one option as a number, or gives `undefined` if it was left out.
export const integer = numeric('a whole number', Number.isSafeInteger);
export const count = numeric('a whole number above 0', (n) => Number.isSafeInteger(n) && n > 0);
export const amount = numeric('a number above 0', (n) => Number.isFinite(n) && n > 0);
