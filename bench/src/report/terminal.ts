import { cells, mapCells, OURS, type Cell } from '../cells.js';
import { MIXED } from '../maps/enter.js';
import type { Outcome, Score } from '../race/race.js';
import { amount, bestOf, factor, ratio, speedOf, summarize, type Summary } from './figures.js';

function align(rows: string[][]): string {
  const widths = rows[0].map((_, i) => Math.max(...rows.map((row) => row[i].length)));
  const pad = (text: string, i: number): string =>
    i === 0 ? text.padEnd(widths[i]) : text.padStart(widths[i]);
  return rows.map((row) => row.map(pad).join('  ').trimEnd()).join('\n');
}

const worstOf = ({ worst }: Summary): string =>
  worst ? `${worst.job} ${factor(worst.ratio)}` : '';

/** A row for each job: our figure, the best peer's, and how fast each variant or other build is. */
export function describe({ name, peers }: Cell, outcome: Outcome): string {
  const scores = Object.entries(outcome.scores);
  const names = new Set(scores.flatMap(([, { best }]) => Object.keys(best)));
  const variants = [...names].filter((other) => other !== OURS && !peers.includes(other));
  const columns = [
    (score: Score) => ratio(score, peers),
    ...variants.map((variant) => (score: Score) => speedOf(score, variant)),
  ];
  const summaries = columns.map((column) => summarize(outcome, column));

  const table = align([
    [
      `${name}, ${outcome.rounds} rounds`,
      OURS,
      'best peer',
      '',
      'peer ÷ ours',
      ...variants.map((variant) => `ours ÷ ${variant}`),
    ],
    ...scores.map(([job, score]) => {
      const peer = bestOf(score, peers) ?? '';
      return [
        job,
        amount(score),
        amount(score, peer),
        peer,
        ...columns.map((column) => factor(column(score))),
      ];
    }),
    ['geometric mean of times', '', '', '', ...summaries.map(({ mean }) => factor(mean))],
    ['least', '', '', '', ...summaries.map(worstOf)],
  ]);
  const failures = scores.flatMap(([job, { failed = [] }]) =>
    failed.map((peer) => `${peer} failed the checks of ${job}.`),
  );
  return [table, ...failures].join('\n');
}

/** What only several cells show: the maps side by side, and how a store's costs grow with its size. */
export function overview(outcomes: Record<string, Outcome>): string {
  const raced = cells.filter(({ name }) => name in outcomes);
  const maps = raced
    .filter((cell) => mapCells.includes(cell))
    .map(({ name, peers }) => {
      const summaries = [
        summarize(outcomes[name], (score) => ratio(score, peers)),
        summarize(outcomes[name], (score) => speedOf(score, MIXED)),
      ];
      return [name, ...summaries.flatMap((it) => [factor(it.mean), worstOf(it)])];
    });

  const stores = raced.filter((cell) => !mapCells.includes(cell));
  const growth = stores.slice(1).flatMap((large, i) => {
    const small = stores[i];
    if (small.subject !== large.subject) return [];
    const ratios = Object.entries(outcomes[large.name].scores)
      .filter(([, { unit }]) => unit === 'ns')
      .map(
        ([job, { best }]) =>
          `${job} ${factor(best[OURS] / outcomes[small.name].scores[job].best[OURS])}`,
      );
    return `${large.name} ÷ ${small.name}: ${ratios.join(', ')}`;
  });

  const heading = ['', 'peer ÷ ours', 'least', `ours ÷ ${MIXED}`, 'least'];
  return [maps.length > 1 ? align([heading, ...maps]) : '', ...growth].join('\n').trimEnd();
}
