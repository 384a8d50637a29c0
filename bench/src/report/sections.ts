// The generated parts of the pages. Each takes the results of every cell.
import { cells, mapCells, OURS, type Cell } from '../cells.js';
import { MIXED } from '../maps/enter.js';
import { keyKinds } from '../maps/keys.js';
import type { Result, Results } from '../results.js';
import { JOB_TITLES, NOISE } from './chart.js';
import { amount, count, factor, ratio, speedOf, summarize } from './figures.js';

function table([heading, ...rows]: string[][]): string {
  const rule = heading.map((_, column) => (column === 0 ? '---' : '--:'));
  return [heading, rule, ...rows].map((row) => `| ${row.join(' | ')} |`).join('\n');
}

const span = (ratios: number[]): string =>
  `${factor(Math.min(...ratios))} to ${factor(Math.max(...ratios))}`;

const mapsOf = (size: number): Cell[] => mapCells.filter((cell) => cell.size === size);

const lead = (results: Results, { name, peers }: Cell): number =>
  summarize(results[name], (score) => ratio(score, peers)).mean;

const latest = (results: Results): Result['source'] =>
  Object.values(results)
    .map(({ source }) => source)
    .sort((a, b) => b.date.localeCompare(a.date))[0];

export function maps(results: Results): string {
  const rows = mapsOf(100_000).map((cell) => {
    const { get, insert, range, union } = results[cell.name].scores;
    const times = [get, insert, range, union].map((score) => amount(score));
    return [keyKinds[cell.subject].title, ...times, `${factor(lead(results, cell))}×`];
  });
  const { entry, version } = results['numbers-100k'].scores;
  const kept = mapCells.map(
    ({ name }) => summarize(results[name], (score) => speedOf(score, MIXED)).mean,
  );
  return `${table([['100,000 keys', 'get', 'insert', 'range of ten', 'union', 'Mean ratio'], ...rows])}

An entry takes ${amount(entry)} beside its key and value, and a version kept after an update ${amount(version)}. A program that uses all seven kinds of key runs at ${span(kept)} times these speeds, on the mean.`;
}

export function losses(results: Results): string {
  const all = mapCells.flatMap(({ name, peers, size, subject }) =>
    Object.entries(JOB_TITLES).map(([job, title]) => ({
      where: `${title} on ${count(size)} keys (${keyKinds[subject].title})`,
      ratio: ratio(results[name].scores[job], peers),
    })),
  );
  const [worst] = all.sort((a, b) => a.ratio - b.ratio);
  const behind = all.filter(({ ratio }) => ratio <= 1 / NOISE).length;
  return `Of the chart's ${all.length} timings, sortwood is over 10% behind some peer in ${behind}. The worst is ${worst.where}, at ${factor(worst.ratio)}×.`;
}

export function stores(results: Results): string {
  const sizes = ['10k', '100k', '1m'];
  const row = (title: string, subject: string, job: string, contender = OURS): string[] => [
    title,
    ...sizes.map((size) => amount(results[`${subject}-${size}`].scores[job], contender)),
  ];
  const { updateOne, ...bulk } = results['adapter-20k'].scores;
  const leads = Object.values(bulk).map((score) => ratio(score, ['redux-toolkit']));
  return `${table([
    ['Entities', '10,000', '100,000', '1,000,000'],
    row('Merge ten changes', 'merging', 'merge'),
    row('Undo ten changes', 'merging', 'undo'),
    row("_Immer's patches, undoing_", 'merging', 'undo', 'immer'),
    row('Save an edit', 'saving', 'edit-with-folds'),
    row('_redux-persist_', 'saving', 'edit', 'redux-persist'),
    row('Written for an edit', 'saving', 'edit-bytes'),
    row('_redux-persist_', 'saving', 'edit-bytes', 'redux-persist'),
    row('Open', 'saving', 'open'),
    row('_redux-persist_', 'saving', 'open', 'redux-persist'),
    row('Open the longest log', 'saving', 'open-fullest-log'),
    row('Longest pause, folding', 'saving', 'longest-fold'),
    row('Largest heap', 'saving', 'memory-second-half'),
  ])}

Among 20,000 entities, the adapter's \`updateOne\` takes ${amount(updateOne)}, and Redux Toolkit's ${amount(updateOne, 'redux-toolkit')}. Its bulk writes, of 1,000 or 20,000, are ${span(leads)} times as fast.`;
}

export function source(results: Results): string {
  const { date, machine } = latest(results);
  const rounds = cells.map(({ name }) => results[name].rounds);
  const isByProcessor = cells.some(({ name }) => results[name].source.clock === 'cpu');
  return `Measured on ${date.slice(0, 10)} with ${machine}, in ${Math.min(...rounds)} to ${Math.max(...rounds)} rounds${isByProcessor ? ', by processor time' : ''}.`;
}

export function headline(results: Results): string {
  const leads = (size: number): number[] => mapsOf(size).map((cell) => lead(results, cell));
  const { edit, 'edit-with-folds': ours } = results['saving-100k'].scores;
  return `Against the fastest of sorted-btree, its ES6 fork, immutable-collections, weight-balanced-tree, functional-red-black-tree, immutable-sorted and Rimbu at each of twelve jobs, sortwood averages ${span(leads(100_000))} times the speed at 100,000 entries, depending on the keys, and ${factor(leads(16)[0])} times at 16. Saving one edit among 100,000 entities takes ${amount(ours)}, where redux-persist takes ${amount(edit, 'redux-persist')}. \`SortedMap\` with \`SortedSet\` is ${(latest(results).bundle / 1000).toFixed(1)} kB gzipped. [Performance](docs/performance.md) has the method, and where it loses.`;
}
