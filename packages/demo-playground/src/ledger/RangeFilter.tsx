import type { ReactNode } from 'react';
import { useAppDispatch, useAppSelector } from '../store.js';
import { Button } from '../ui/Button.js';
import { ALL_DATES, LAST_DATE, type DateRange } from './entry.js';
import { selectRange } from './selectors.js';
import { view } from './view.js';

export function RangeFilter(): ReactNode {
  const dispatch = useAppDispatch();
  const range = useAppSelector(selectRange);
  const filter = (next: DateRange): unknown => dispatch(view.actions.filtered(next));

  const field = (end: keyof DateRange, label: string): ReactNode => (
    <label>
      {label}
      <input
        type="date"
        max={LAST_DATE}
        value={range[end]}
        onChange={({ target }) => filter({ ...range, [end]: target.value })}
      />
    </label>
  );

  return (
    <div className="fields range" role="group" aria-label="Range of dates">
      {field('from', 'From')}
      {field('to', 'To')}
      <Button disabled={!range.from && !range.to} onClick={() => filter(ALL_DATES)}>
        All dates
      </Button>
    </div>
  );
}
