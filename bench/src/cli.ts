import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { cells, OURS, type Cell } from './cells.js';
import { choose, HELP, parseOptions, type Options } from './options.js';
import { start } from './race/contender.js';
import { race, type Outcome } from './race/race.js';
import { formatted, pages } from './report/pages.js';
import { describe, overview } from './report/terminal.js';
import { describeSource, readResults, RESULTS, resultsText, ROOT, type Source } from './results.js';

/** With fewer rounds, one slow spell of the machine can spoil all of a job's turns. */
const FEWEST_TO_PUBLISH = 10;

async function raceCell(cell: Cell, options: Options): Promise<Outcome> {
  const { peers, variants = [] } = cell;
  const deadline = performance.now() + cell.seconds * 1000;
  const names = [OURS, ...choose(options.contenders, [...variants, ...peers], 'contender')];
  const entrants = names.map((name) => ({ name, library: name, build: join(ROOT, 'dist') }));
  if (options.against) entrants.push({ name: 'other', library: OURS, build: options.against });

  const contenders = await Promise.all(entrants.map((it) => start(cell.name, it, options.clock)));
  try {
    const jobs = choose(options.jobs, Object.keys(contenders[0].jobs), 'job');
    const fewest = options.mode === 'save' ? FEWEST_TO_PUBLISH : undefined;
    return await race(contenders, { jobs, peers, rounds: options.rounds, fewest, deadline });
  } finally {
    for (const contender of contenders) contender.stop();
  }
}

async function save({ name }: Cell, outcome: Outcome, source: Source): Promise<void> {
  const text = resultsText({ ...readResults(), [name]: { source, ...outcome } });
  writeFileSync(join(ROOT, RESULTS), await formatted(text, RESULTS));
}

async function publish(): Promise<void> {
  const results = readResults();
  console.log(overview(results));
  const missing = cells.map(({ name }) => name).filter((name) => !(name in results));
  if (missing.length > 0) return console.log(`The pages wait for: ${missing.join(' ')}`);

  for (const [path, text] of Object.entries(await pages(results)))
    writeFileSync(join(ROOT, path), text);
  const builds = new Set(Object.values(results).map(({ source }) => source.build));
  console.log(
    `\nWrote the pages, from the results of ${builds.size === 1 ? 'one build' : `${builds.size} different builds`}.`,
  );
}

async function main(options: Options): Promise<void> {
  const { mode } = options;
  if (mode === 'help') return console.log(HELP);
  const source = mode === 'save' && (await describeSource(options.clock));
  const outcomes: Record<string, Outcome> = mode === 'report' ? readResults() : {};
  for (const cell of options.cells) {
    if (mode !== 'report') outcomes[cell.name] = await raceCell(cell, options);
    if (cell.name in outcomes) console.log(`${describe(cell, outcomes[cell.name])}\n`);
    if (source) await save(cell, outcomes[cell.name], source);
  }
  if (mode === 'race') console.log(overview(outcomes));
  else await publish();
}

try {
  await main(parseOptions(process.argv.slice(2)));
} catch (error) {
  console.error((error as Error).message);
  process.exit(1);
}
