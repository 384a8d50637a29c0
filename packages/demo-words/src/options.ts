import { parseArgs } from 'node:util';
import { fail } from './print.js';
import { fold } from './words.js';

const HELP = `Usage: npx pnpm@10 start [options] [files]

Shows the commonest words of text files, and the words that each file is the first to use.
With no files it reads sortwood's manual. The file - is standard input.

  -p, --prefix <text>   Only the words that start with this
      --from <text>     Only the words from this one on
      --to <text>       Only the words up to those that start with this
  -m, --min-length <n>  Skip the words that are shorter
  -n, --limit <n>       How many words a list shows (6 by default)
  -h, --help            Show this help

Case is ignored. Words are in Unicode order, where é comes after z.

  npx pnpm@10 start --prefix un
  npx pnpm@10 start --from a --to c -m 5 chapter-*.txt`;

export interface Options {
  readonly paths: string[];
  /** Missing when all the words are wanted. */
  readonly bounds?: { prefix?: string; gte?: string; lt?: string };
  readonly minLength: number;
  readonly limit: number;
}

/** Exits after `--help`, or if the arguments make no sense. */
export function readOptions(args: string[]): Options {
  try {
    // pnpm passes on the `--` that npm needs.
    return parse(args[0] === '--' ? args.slice(1) : args);
  } catch (error) {
    fail(`${(error as Error).message}\nRun with --help to see the options.`);
  }
}

function parse(args: string[]): Options {
  const { values, positionals: paths } = parseArgs({
    args,
    allowPositionals: true,
    options: {
      prefix: { type: 'string', short: 'p' },
      from: { type: 'string' },
      to: { type: 'string' },
      'min-length': { type: 'string', short: 'm', default: '1' },
      limit: { type: 'string', short: 'n', default: '6' },
      help: { type: 'boolean', short: 'h' },
    },
  });
  if (values.help) {
    console.log(HELP);
    process.exit(0);
  }

  const count = (name: 'limit' | 'min-length'): number => {
    if (/^[1-9]\d*$/.test(values[name])) return Number(values[name]);
    throw new Error(`--${name} takes a whole number above 0, not "${values[name]}".`);
  };
  const { prefix = '', from = '', to = '' } = values;
  const bounds = boundsOf(fold(prefix), fold(from), fold(to));
  return { paths, bounds, minLength: count('min-length'), limit: count('limit') };
}

function boundsOf(prefix: string, from: string, to: string): Options['bounds'] {
  if (!from && !to) return prefix ? { prefix } : undefined;
  if (prefix) throw new Error('Give either --prefix, or --from and --to.');
  // No word holds U+FFFF, so this is past every word that starts with `to`.
  const lt = `${to}\uffff`;
  if (from > lt) throw new Error(`--from ${from} comes after --to ${to}.`);
  return { gte: from, lt };
}
