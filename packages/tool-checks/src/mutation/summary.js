import { dirname } from 'node:path';

const COLUMNS = {
  killed: ['Killed'],
  timeout: ['Timeout'],
  survived: ['Survived'],
  uncovered: ['NoCoverage'],
  error: ['RuntimeError', 'CompileError'],
};

export const isDetected = ({ status }) => status === 'Killed' || status === 'Timeout';

/**
 * The undetected mutants and the scores, for `files` as a Stryker JSON report has them. The score
 * is the share of all mutants that were killed or timed out, so one that errs counts against it.
 */
export function summarize(files) {
  const mutants = Object.entries(files).flatMap(([file, { source, mutants }]) =>
    mutants.map((mutant) => ({ ...mutant, file, source })),
  );
  const folders = [...new Set(mutants.map(({ file }) => dirname(file)))].sort();
  const inFolder = (folder) => mutants.filter(({ file }) => dirname(file) === folder);
  return [
    ...mutants
      .filter((mutant) => !isDetected(mutant))
      .sort(byPlace)
      .map(describe),
    '',
    row('', ['score', 'mutants', ...Object.keys(COLUMNS)]),
    ...folders.map((folder) => row(folder, figures(inFolder(folder)))),
    row('overall', figures(mutants)),
  ].join('\n');
}

function byPlace(a, b) {
  return a.file.localeCompare(b.file) || a.location.start.line - b.location.start.line;
}

function describe({ file, source, location: { start, end }, replacement, status }) {
  const lines = source.split('\n').slice(start.line - 1, end.line);
  lines.push(lines.pop().slice(0, end.column - 1));
  const original = lines.join(' ').slice(start.column - 1);
  const note = status === 'Survived' ? '' : `  (${status})`;
  return `${file}:${start.line}  ${shorten(original)}  →  ${shorten(replacement)}${note}`;
}

function shorten(code) {
  const line = code.replace(/\s+/g, ' ');
  return line.length > 60 ? `${line.slice(0, 59)}…` : line;
}

function figures(mutants) {
  // Rounded down, so that 89.96% never reads as 90%.
  const score = Math.floor((1000 * mutants.filter(isDetected).length) / mutants.length) / 10;
  const counts = Object.values(COLUMNS).map(
    (statuses) => mutants.filter(({ status }) => statuses.includes(status)).length,
  );
  return [mutants.length > 0 ? `${score.toFixed(1)}%` : '-', mutants.length, ...counts];
}

function row(label, cells) {
  return label.padEnd(32) + cells.map((cell) => String(cell).padStart(10)).join('');
}
