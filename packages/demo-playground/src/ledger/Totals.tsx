import type { ReactNode } from 'react';
import { useAppSelector } from '../store.js';
import { formatCents, formatCount } from '../ui/format.js';
import { Stat } from '../ui/Stat.js';
import { selectRows, selectTotals } from './selectors.js';

export function Totals(): ReactNode {
  const { size } = useAppSelector(selectRows);
  const { income, spending } = useAppSelector(selectTotals);
  return (
    <dl className="stats">
      <Stat label="Entries in range">{formatCount(size)}</Stat>
      <Stat label="Money in">{formatCents(income)}</Stat>
      <Stat label="Money out">{formatCents(spending)}</Stat>
      <Stat label="Total">{formatCents(income + spending)}</Stat>
    </dl>
  );
}
