import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { cells, OURS, type Cell } from './cells.js';
import { start, type Contender } from './race/contender.js';
import { race, type Outcome } from './race/race.js';
import { describe } from './report/terminal.js';

const ROOT = fileURLToPath(new URL('../../', import.meta.url));

const HELP = `Usage: pnpm bench [cells] [options]

A cell is named in full (strings-100k) or by either half (strings, 100k). With none, all are raced.

  --jobs get,insert     only these jobs
  --with sorted-btree   only these contenders beside sortwood, or "none"
  --against <folder>    also the build of sortwood in this dist folder, as "other"
  --rounds 5            this many rounds, not as many as fit in a minute
  --cpu                 count processor time, which is steadier on a busy machine

Cells: ${cells.map(({ name }) => name).join(' ')}`;

const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    jobs: { type: 'string' },
    with: { type: 'string' },
    against: { type: 'string' },
    rounds: { type: 'string' },
    cpu: { type: 'boolean' },
    help: { type: 'boolean' },
  },
});

function choose(wanted: string[] | undefined, known: string[], what: string): string[] {
  const unknown = wanted?.find((name) => !known.includes(name));
  if (unknown !== undefined)
    throw new Error(`No ${what} "${unknown}". Choose from: ${known.join(', ')}.`);
  return known.filter((name) => wanted?.includes(name) ?? true);
}

async function run(cell: Cell): Promise<Outcome> {
  const deadline = performance.now() + cell.seconds * 1000;
  const wanted = options.with
    ?.split(',')
    .filter((name) => name !== 'none')
    .concat(OURS);
  const entrants = choose(wanted, [...cell.ours, ...cell.peers], 'contender').map((name) => ({
    name,
    library: name,
    build: resolve(ROOT, 'dist'),
  }));
  if (options.against)
    entrants.push({ name: 'other', library: OURS, build: resolve(options.against) });

  const contenders: Contender[] = await Promise.all(entrants.map((it) => start(cell.name, it)));
  try {
    const jobs = choose(options.jobs?.split(','), Object.keys(contenders[0].jobs), 'job');
    const rounds = options.rounds === undefined ? undefined : Number(options.rounds);
    return await race(contenders, { jobs, peers: cell.peers, rounds, deadline });
  } finally {
    contenders.forEach(({ stop }) => stop());
  }
}

async function main(): Promise<void> {
  if (options.help) return console.log(HELP);
  if (!/^[1-9]\d*$/.test(options.rounds ?? '1'))
    throw new Error('--rounds takes a whole number from 1.');
  if (options.against && !existsSync(resolve(options.against, 'esm/index.js'))) {
    throw new Error(`${options.against} is not the dist folder of a build.`);
  }
  process.env.BENCH_CLOCK = options.cpu ? 'cpu' : 'wall';
  const namesOf = ({ name }: Cell): string[] => [name, ...name.split('-')];
  const known = [...new Set(cells.flatMap(namesOf))];
  const wanted = choose(positionals.length > 0 ? positionals : undefined, known, 'cell');
  for (const cell of cells.filter((it) => namesOf(it).some((name) => wanted.includes(name)))) {
    console.log(`${describe(cell, await run(cell))}\n`);
  }
}

await main().catch((error: Error) => {
  console.error(error.message);
  process.exit(1);
});
