import type { DateRange } from './entry.js';

const MOST_PERIODS = 144;

function monthOf(date: string): number {
  return Number(date.slice(0, 4)) * 12 + Number(date.slice(5, 7)) - 1;
}

/** Day 0 is the last day of the month before. */
function dateIn(month: number, day: number): string {
  const date = new Date(0);
  date.setUTCFullYear(0, month, day);
  return date.toISOString().slice(0, 10);
}

/** The months from one date to another, several to a period if there are too many to draw. */
export function periodsBetween(first: string, last: string): DateRange[] {
  const start = monthOf(first);
  const end = monthOf(last) + 1;
  const length = Math.ceil((end - start) / MOST_PERIODS);
  const periods: DateRange[] = [];
  for (let month = start; month < end; month += length) {
    periods.push({ from: dateIn(month, 1), to: dateIn(Math.min(month + length, end), 0) });
  }
  return periods;
}
