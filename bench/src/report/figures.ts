import { OURS } from '../cells.js';
import type { Outcome, Score } from '../race/race.js';

/** Whichever of `rivals` did best, if any of them took part. */
export function bestOf({ best }: Score, rivals: string[]): string | undefined {
  return rivals.filter((name) => name in best).sort((a, b) => best[a] - best[b])[0];
}

/** The figure of the best of `rivals` ÷ ours, so that above 1 we are ahead. NaN if there is none. */
export function ratio(score: Score, rivals: string[]): number {
  return score.best[bestOf(score, rivals)!] / score.best[OURS];
}

/** How much of sortwood's speed a variant or another build has. */
export const speedOf = (score: Score, variant: string): number => 1 / ratio(score, [variant]);

export interface Summary {
  /** The geometric mean. */
  readonly mean: number;
  readonly worst: { readonly job: string; readonly ratio: number } | undefined;
}

/** Sums up the ratios of the timed jobs that have one. */
export function summarize({ scores }: Outcome, ratioOf: (score: Score) => number): Summary {
  const ratios = Object.entries(scores)
    .map(([job, score]) => ({ job, ratio: score.unit === 'ns' ? ratioOf(score) : NaN }))
    .filter(({ ratio }) => !Number.isNaN(ratio))
    .sort((a, b) => a.ratio - b.ratio);
  const logs = ratios.reduce((sum, { ratio }) => sum + Math.log(ratio), 0);
  return { mean: Math.exp(logs / ratios.length), worst: ratios[0] };
}

const UNITS = { ns: ['ns', 'µs', 'ms', 's'], bytes: ['B', 'kB', 'MB', 'GB'] };

export const count = (value: number): string => value.toLocaleString('en');

/** A contender's figure to three digits, or nothing if it has none. */
export function amount({ best, unit }: Score, contender = OURS): string {
  if (!(contender in best)) return '';
  const rounded = Number(best[contender].toPrecision(3));
  const scale = [1e3, 1e6, 1e9].filter((step) => rounded >= step).length;
  return `${(rounded / 1000 ** scale).toPrecision(3)} ${UNITS[unit][scale]}`;
}

export function factor(value: number): string {
  if (Number.isNaN(value)) return '';
  return value < 9.995 ? value.toFixed(2) : count(Number(value.toPrecision(3)));
}
