import rangeCode from 'excerpts:range';
import tableCode from 'excerpts:table';
import { useState, type ReactNode } from 'react';
import { Button } from '../ui/Button.js';
import { Code } from '../ui/Code.js';
import { Icon } from '../ui/Icon.js';
import { Chart } from './Chart.js';
import { DeleteRange } from './DeleteRange.js';
import { Editor } from './Editor.js';
import type { Entry } from './entry.js';
import { LastStep } from './LastStep.js';
import { RangeFilter } from './RangeFilter.js';
import { Server } from './Server.js';
import { Table } from './Table.js';
import { Timeline } from './Timeline.js';
import { Totals } from './Totals.js';

export function LedgerPane(): ReactNode {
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
            <DeleteRange />
            <Button className="primary" onClick={() => setEditing({})}>
              <Icon name="add" /> Add entry
            </Button>
          </div>
        </div>
        <Table onEdit={(entry) => setEditing({ entry })} />
        <footer>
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
          </p>
          <Code calls="rangeBy, removeMany" excerpts={rangeCode} />
          <Code calls="slice, rank" excerpts={tableCode} />
        </footer>
      </section>
      <Server />
      <LastStep />
      <Timeline />
      {editing && <Editor entry={editing.entry} onClose={() => setEditing(undefined)} />}
    </main>
  );
}
