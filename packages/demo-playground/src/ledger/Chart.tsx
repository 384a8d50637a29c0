import code from 'excerpts:totals';
import { useMemo, type ReactNode } from 'react';
import type { SortedSetView } from 'sortwood';
import { useAppDispatch, useAppSelector } from '../store.js';
import { Code } from '../ui/Code.js';
import { formatCents } from '../ui/format.js';
import type { DateRange, Entry } from './entry.js';
import { periodsBetween } from './periods.js';
import { selectRange, selectSorted, totalsOf } from './selectors.js';
import { within } from './slice.js';
import { view } from './view.js';

interface Bar extends DateRange {
  readonly income: number;
}

/** Every bar is a range query of its own, and all are asked again after each edit. */
function barsOf(entries: SortedSetView<Entry>): Bar[] {
  const [first, last] = [entries.first(), entries.last()];
  if (!first || !last) return [];
  // #region totals
  return periodsBetween(first.date, last.date).map((period) => ({
    ...period,
    income: totalsOf(within(entries, period)).income,
  }));
  // #endregion
}

function overlaps(bar: Bar, { from, to }: DateRange): boolean {
  return bar.to >= from && (!to || (bar.from <= to && from <= to));
}

/** A click on a bar is a short cut: the keyboard sets the same range in the date fields. */
export function Chart(): ReactNode {
  const dispatch = useAppDispatch();
  const entries = useAppSelector(selectSorted);
  const range = useAppSelector(selectRange);
  const bars = useMemo(() => barsOf(entries), [entries]);
  const tallest = Math.max(1, ...bars.map((bar) => bar.income));

  return (
    <figure className="chart">
      <div className="bars" role="img" aria-label="Money in, over time">
        {bars.map((bar) => (
          <div
            key={bar.from}
            className={overlaps(bar, range) ? 'in-range' : undefined}
            title={`${bar.from} to ${bar.to}: ${formatCents(bar.income)}`}
            onClick={() => dispatch(view.actions.filtered({ from: bar.from, to: bar.to }))}
          >
            <div style={{ height: `${(100 * bar.income) / tallest}%` }} />
          </div>
        ))}
      </div>
      <figcaption>
        <span>{bars.at(0)?.from.slice(0, 4)}</span>
        <span>
          Money in <Code calls="memoReduce" excerpts={code} />
        </span>
        <span>{bars.at(-1)?.to.slice(0, 4)}</span>
      </figcaption>
    </figure>
  );
}
