import { OURS, type Cell } from '../cells.js';
import type { Outcome, Score } from '../race/race.js';
import { amount, bestOf, factor, ratio, summarize } from './figures.js';

function align(rows: string[][]): string {
  const widths = rows[0].map((_, i) => Math.max(...rows.map((row) => row[i]?.length ?? 0)));
  const pad = (text: string, i: number): string =>
    i === 0 ? text.padEnd(widths[i]) : text.padStart(widths[i]);
  return rows.map((row) => row.map(pad).join('  ').trimEnd()).join('\n');
}

const shown = (value: number): string => (Number.isNaN(value) ? '' : factor(value));

/** A row for each job: our figure, the best peer's, and every other contender's as a ratio. */
export function describe({ name, peers }: Cell, outcome: Outcome): string {
  const scores = Object.entries(outcome.scores);
  const names = new Set(scores.flatMap(([, { best }]) => Object.keys(best)));
  const others = [...names].filter((other) => other !== OURS);
  const variants = others.filter((other) => !peers.includes(other));
  const columns = [
    { title: 'best peer', of: (score: Score) => ratio(score, peers) },
    // Turned over, these read as the share of our speed that a variant or another build has.
    ...variants.map((it) => ({
      title: `${it} speed`,
      of: (score: Score) => 1 / ratio(score, [it]),
    })),
  ];
  const figure = ({ best, unit }: Score, who = ''): string =>
    who in best ? amount(best[who], unit) : '';
  const summaries = columns.map(({ of }) => summarize(outcome, of));

  const table = align([
    [
      `${name}, ${outcome.rounds} rounds`,
      OURS,
      'best peer',
      '',
      'peer ÷ ours',
      ...columns.slice(1).map(({ title }) => title),
    ],
    ...scores.map(([job, score]) => {
      const peer = bestOf(score, peers);
      const ratios = columns.map(({ of }) => shown(of(score)));
      return [job, figure(score, OURS), figure(score, peer), peer ?? '', ...ratios];
    }),
    ['geometric mean of times', '', '', '', ...summaries.map((it) => shown(it?.mean ?? NaN))],
    [
      'worst',
      '',
      '',
      '',
      ...summaries.map((it) => (it ? `${it.worst.job} ${factor(it.worst.ratio)}` : '')),
    ],
  ]);
  const failures = scores.flatMap(([job, { failed = [] }]) =>
    failed.map((peer) => `${peer} failed the checks of ${job}.`),
  );
  return [table, ...failures].join('\n');
}
