import { useState, type ReactNode } from 'react';
import { useAppDispatch, useAppSelector } from '../store.js';
import { Button } from '../ui/Button.js';
import { Icon } from '../ui/Icon.js';
import { Chart } from './Chart.js';
import { Editor } from './Editor.js';
import type { Entry } from './entry.js';
import { LastStep } from './LastStep.js';
import { RangeFilter } from './RangeFilter.js';
import { selectRange, selectRows } from './selectors.js';
import { edits } from './slice.js';
import { Table } from './Table.js';
import { Timeline } from './Timeline.js';
import { Totals } from './Totals.js';

export function LedgerPane(): ReactNode {
  const dispatch = useAppDispatch();
  const range = useAppSelector(selectRange);
  const isEmpty = useAppSelector((state) => selectRows(state).size === 0);
  const [editing, setEditing] = useState<{ entry?: Entry }>();

  return (
    <main className="ledger">
      <section className="card overview" aria-label="Totals">
        <Totals />
        <Chart />
      </section>
      <section className="card entries" aria-label="Entries">
        <div className="toolbar">
          <RangeFilter />
          <div className="buttons">
            <Button
              className="danger"
              disabled={isEmpty}
              onClick={() => dispatch(edits.rangeDeleted(range))}
            >
              Delete range
            </Button>
            <Button className="primary" onClick={() => setEditing({})}>
              <Icon name="add" /> Add entry
            </Button>
          </div>
        </div>
        <Table onEdit={(entry) => setEditing({ entry })} />
        <p className="keys">
          <span>
            <kbd>↑</kbd> <kbd>↓</kbd> move
          </span>
          <span>
            <kbd>Enter</kbd> edit
          </span>
          <span>
            <kbd>Del</kbd> delete
          </span>
          <span>
            <kbd>Ctrl Z</kbd> undo
          </span>
          <span>
            <kbd>Ctrl Shift Z</kbd> redo
          </span>
        </p>
      </section>
      <LastStep />
      <Timeline />
      {editing && <Editor entry={editing.entry} onClose={() => setEditing(undefined)} />}
    </main>
  );
}
