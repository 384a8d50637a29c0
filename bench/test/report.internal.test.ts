import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { amount, ratio, speedOf, summarize } from '../src/report/figures.js';
import { fill, pages } from '../src/report/pages.js';
import { readResults, ROOT } from '../src/results.js';

test('the mean and the worst are of times alone, each against the best peer at that job', () => {
  const scores = {
    get: { unit: 'ns', best: { sortwood: 10, a: 80, b: 90, mixed: 20 } },
    diff: { unit: 'ns', best: { sortwood: 10, a: 70, b: 5 } },
    alone: { unit: 'ns', best: { sortwood: 10 } },
    entry: { unit: 'bytes', best: { sortwood: 10, a: 1 } },
  };
  const { mean, worst } = summarize({ scores }, (score) => ratio(score, ['a', 'b']));
  expect(mean).toBeCloseTo(2);
  expect(worst).toEqual({ job: 'diff', ratio: 0.5 });
  expect(speedOf(scores.get, 'mixed')).toBe(0.5);
});

test.each([
  [0.5, 'ns', '0.500 ns'],
  [999.6, 'ns', '1.00 µs'],
  [2.5e9, 'ns', '2.50 s'],
  [12_345, 'bytes', '12.3 kB'],
])('%d %s is shown as %s', (sortwood, unit, shown) => {
  expect(amount({ unit, best: { sortwood } })).toBe(shown);
});

test('filling a page leaves its prose alone, and needs both markers', () => {
  expect(fill('a <!-- x -->old<!-- /x --> b', 'x', '$&\n')).toBe(
    'a <!-- x -->\n\n$&\n\n<!-- /x --> b',
  );
  expect(() => fill('<!-- x -->', 'x', 'new')).toThrow('lacks <!-- x --> … <!-- /x -->');
});

test('the pages and the chart show the saved results', async () => {
  for (const [path, text] of Object.entries(await pages(readResults()))) {
    expect(readFileSync(join(ROOT, path), 'utf8'), `${path}: run pnpm bench --report`).toBe(text);
  }
});
