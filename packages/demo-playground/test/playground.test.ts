import { dirname } from 'node:path';
import { describe, expect, test } from 'vitest';
import { findChromium } from '../browser/support/chromium.js';
import { parseCents } from '../src/ledger/entry.js';
import { periodsBetween } from '../src/ledger/periods.js';

describe('amounts', () => {
  test.for([
    ['12', 1200],
    [' +0.07 ', 7],
    ['1.1', 110],
    ['-1,250.5', -125_050],
    ['−9,999,999.99', -999_999_999],
    ['-0', 0],
  ])('%j is %i cents', ([text, cents]) => {
    expect(parseCents(text)).toBe(cents);
  });

  test.for(['', '-', '12,50', '1.234', '1e3', 'NaN', '10000000'])('%j is no amount', (text) => {
    expect(parseCents(text)).toBeUndefined();
  });
});

describe("the chart's periods", () => {
  test('are whole months', () => {
    expect(periodsBetween('2019-12-31', '2020-02-01')).toEqual([
      { from: '2019-12-01', to: '2019-12-31' },
      { from: '2020-01-01', to: '2020-01-31' },
      { from: '2020-02-01', to: '2020-02-29' },
    ]);
  });

  test('stay few over the widest span of dates', () => {
    const periods = periodsBetween('0001-01-01', '9999-12-31');
    expect(periods.length).toBeLessThanOrEqual(144);
    expect([periods[0].from, periods.at(-1).to]).toEqual(['0001-01-01', '9999-12-31']);
  });
});

describe('finding a browser', () => {
  test('CHROMIUM_PATH is taken if it names a program', () => {
    expect(findChromium({ CHROMIUM_PATH: process.execPath })).toBe(process.execPath);
    expect(() => findChromium({ CHROMIUM_PATH: dirname(process.execPath) })).toThrow(
      /not a program/,
    );
  });

  test('with none on PATH, the error says what to do', () => {
    expect(() => findChromium({ PATH: '' })).toThrow(/Install it .* or set CHROMIUM_PATH/);
  });
});
