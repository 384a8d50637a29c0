import { mapCells, type Cell } from '../cells.js';
import { keyKinds } from '../maps/keys.js';
import type { Results } from '../results.js';
import { count, ratio, summarize } from './figures.js';

export const JOB_TITLES: Record<string, string> = {
  insert: 'insert',
  update: 'update',
  delete: 'delete',
  get: 'get',
  floor: 'floor',
  range: 'range of ten',
  forEach: 'forEach',
  forOf: 'for…of',
  fromSorted: 'fromSorted',
  from: 'from, unsorted',
  union: 'union',
  diff: 'diff of ten changes',
};

const TITLE = 'The best of seven peers ÷ sortwood';

/** Ratios closer to 1 than this factor are within the noise. */
export const NOISE = 1.1;

// In pixels.
const BOX = { width: 44, height: 24 };
const LEFT = 140;
const TOP = 164;
const GAP = 10;

/** Blue and orange, which colour-blind readers can tell apart. Darkest at a factor of 4. */
function colourOf(ratio: number): string {
  if (ratio < NOISE && ratio > 1 / NOISE) return '#eee';
  const strength = Math.min(1, Math.abs(Math.log2(ratio)) / 2);
  return `hsl(${ratio > 1 ? 207 : 24},85%,${Math.round(91 - 27 * strength)}%)`;
}

const text = (x: number, y: number, content: string, attributes = ''): string =>
  `<text x="${x}" y="${y}"${attributes && ` ${attributes}`}>${content}</text>`;

const box = (x: number, y: number, ratio: number, attributes: string): string =>
  `<rect x="${x}" y="${y}" width="${BOX.width - 1}" height="${BOX.height - 1}" fill="${colourOf(ratio)}"/>` +
  text(
    x + BOX.width / 2,
    y + 16,
    ratio.toFixed(ratio < 1.995 ? 2 : 1),
    `text-anchor="middle" ${attributes}`.trim(),
  );

/** A heat map in SVG, with a column for each cell of the maps. */
export function chart(results: Results): string {
  const bold = 'font-weight="bold"';
  const jobRow = (job: string, title: string, gaps: number) =>
    ({
      title,
      gaps,
      style: '',
      ratioOf: ({ name, peers }: Cell) => ratio(results[name].scores[job], peers),
    }) as const;
  const rows = [
    ...Object.entries(JOB_TITLES).map(([job, title]) => jobRow(job, title, 0)),
    {
      title: 'geometric mean',
      gaps: 1,
      style: bold,
      ratioOf: ({ name, peers }: Cell) =>
        summarize(results[name], (score) => ratio(score, peers)).mean,
    },
    jobRow('entry', 'memory an entry', 2),
    jobRow('version', 'memory a version', 2),
  ];
  const sizes = [...new Set(mapCells.map(({ size }) => size))];
  const xOf = (cell: Cell): number =>
    LEFT + mapCells.indexOf(cell) * BOX.width + sizes.indexOf(cell.size) * GAP;
  const yOf = (row: number): number => TOP + row * BOX.height + rows[row].gaps * GAP;
  const width = xOf(mapCells.at(-1)!) + BOX.width + 3 * GAP;
  const height = yOf(rows.length - 1) + BOX.height + GAP;

  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" ` +
      `viewBox="0 0 ${width} ${height}" font-family="sans-serif" font-size="12" role="img">`,
    `<title>${TITLE}</title>`,
    '<rect width="100%" height="100%" fill="white"/>',
    text(GAP, 24, TITLE, `${bold} font-size="15"`),
    text(GAP, 44, 'Blue: sortwood is ahead. Grey: within 10%. Orange: sortwood is behind.'),
    text(LEFT - GAP, 74, 'entries', `${bold} text-anchor="end"`),
    ...sizes.map((size) =>
      text(xOf(mapCells.find((it) => it.size === size)!), 74, count(size), bold),
    ),
    ...mapCells.map((cell) =>
      text(
        0,
        0,
        keyKinds[cell.subject].title,
        `transform="translate(${xOf(cell) + 18} ${TOP - 6}) rotate(-40)"`,
      ),
    ),
    ...rows.flatMap(({ title, style, ratioOf }, row) => [
      text(LEFT - GAP, yOf(row) + 16, title, `text-anchor="end" ${style}`.trim()),
      ...mapCells.map((cell) => box(xOf(cell), yOf(row), ratioOf(cell), style)),
    ]),
    '</svg>\n',
  ].join('\n');
}
