import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { cells, type Cell } from './cells.js';

export const HELP = `Usage: pnpm bench [cells] [options]

Name a cell in full (strings-100k) or by either half (strings, 100k). With none, all are raced.

  --jobs get,insert    only these jobs
  --with mixed,rimbu   only these contenders beside sortwood, or "none"
  --against <folder>   also the build of sortwood in this dist folder, as "other"
  --rounds 5           this many rounds, and not as many as fit in a minute
  --cpu                count processor time, which is steadier on a busy machine
  --save               keep each cell in bench/results.json, and write the pages from that
  --report             race nothing: print bench/results.json, and write the pages from it

Cells: ${cells.map(({ name }) => name).join(' ')}`;

export interface Options {
  readonly cells: Cell[];
  readonly jobs?: string[];
  readonly contenders?: string[];
  readonly against?: string;
  readonly rounds?: number;
  readonly clock: 'wall' | 'cpu';
  readonly mode: 'help' | 'race' | 'save' | 'report';
}

/** Those of `known` that are `wanted`, or all if nothing is. */
export function choose(wanted: string[] | undefined, known: string[], what: string): string[] {
  const unknown = wanted?.find((name) => !known.includes(name));
  if (unknown === undefined) return known.filter((name) => wanted?.includes(name) ?? true);
  throw new Error(`There is no ${what} "${unknown}". Choose from: ${known.join(', ')}.`);
}

export function parseOptions(args: string[]): Options {
  const [text, flag] = [{ type: 'string' }, { type: 'boolean' }] as const;
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: {
      jobs: text,
      with: text,
      against: text,
      rounds: text,
      cpu: flag,
      save: flag,
      report: flag,
      help: flag,
    },
  });
  const { jobs, against, rounds } = values;
  if (!/^[1-9]\d*$/.test(rounds ?? '1')) throw new Error('--rounds takes a whole number from 1.');
  if (against !== undefined && !existsSync(resolve(against, 'esm/index.js'))) {
    throw new Error(`"${against}" is not the dist folder of a build.`);
  }
  if (values.save && (jobs ?? values.with ?? against) !== undefined) {
    throw new Error('--save keeps whole cells, so it takes no --jobs, --with or --against.');
  }

  const namesOf = ({ name }: Cell): string[] => [name, ...name.split('-')];
  const known = [...new Set(cells.flatMap(namesOf))];
  const wanted = choose(positionals.length > 0 ? positionals : undefined, known, 'cell');
  return {
    cells: cells.filter((cell) => namesOf(cell).some((name) => wanted.includes(name))),
    jobs: jobs?.split(','),
    contenders: values.with?.split(',').filter((name) => name !== 'none'),
    against: against && resolve(against),
    rounds: rounds === undefined ? undefined : Number(rounds),
    clock: values.cpu ? 'cpu' : 'wall',
    mode: (['help', 'report', 'save'] as const).find((mode) => values[mode]) ?? 'race',
  };
}
