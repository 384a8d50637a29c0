import { OURS } from '../cells.js';
import type { Unit } from '../race/job.js';
import type { Outcome, Score } from '../race/race.js';

export const geometricMean = (values: number[]): number =>
  Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);

/** Whichever of `rivals` did best, if any of them took part. */
export function bestOf({ best }: Score, rivals: string[]): string | undefined {
  return rivals.filter((name) => name in best).sort((a, b) => best[a] - best[b])[0];
}

/** The figure of the best of `rivals` ÷ ours, so that above 1 we are ahead. NaN if either is missing. */
export function ratio(score: Score, rivals: string[]): number {
  return score.best[bestOf(score, rivals)!] / score.best[OURS];
}

export interface Summary {
  readonly mean: number;
  readonly worst: { readonly job: string; readonly ratio: number };
}

/** Sums up the ratios of the timed jobs, if there are any. */
export function summarize(
  { scores }: Outcome,
  ratioOf: (score: Score) => number,
): Summary | undefined {
  const ratios = Object.entries(scores)
    .map(([job, score]) => ({ job, ratio: score.unit === 'ns' ? ratioOf(score) : NaN }))
    .filter(({ ratio }) => !Number.isNaN(ratio))
    .sort((a, b) => a.ratio - b.ratio);
  return ratios[0] && { mean: geometricMean(ratios.map(({ ratio }) => ratio)), worst: ratios[0] };
}

const UNITS = { ns: ['ns', 'µs', 'ms', 's'], bytes: ['B', 'kB', 'MB', 'GB'] };

export const count = (value: number): string => value.toLocaleString('en');

export function amount(value: number, unit: Unit): string {
  const rounded = Number(value.toPrecision(3));
  const scale = Math.max(0, Math.min(3, Math.floor(Math.log10(Math.abs(rounded)) / 3)));
  return `${(rounded / 1000 ** scale).toPrecision(3)} ${UNITS[unit][scale]}`;
}

export function factor(value: number): string {
  return value < 9.995 ? value.toFixed(2) : count(Number(value.toPrecision(3)));
}
