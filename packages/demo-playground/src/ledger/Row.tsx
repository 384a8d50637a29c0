import type { ReactNode } from 'react';
import { useAppDispatch } from '../store.js';
import { formatCents, formatCount } from '../ui/format.js';
import { Icon } from '../ui/Icon.js';
import type { Entry } from './entry.js';
import { edits } from './slice.js';
import { ROW_HEIGHT } from './useRowWindow.js';
import { view } from './view.js';

interface Props {
  entry: Entry;
  position: number;
  isSelected: boolean;
  onEdit(entry: Entry): void;
}

export function rowId(entry: Entry): string {
  return `entry-${entry.id}`;
}

export function Row({ entry, position, isSelected, onEdit }: Props): ReactNode {
  const dispatch = useAppDispatch();
  return (
    <div
      id={rowId(entry)}
      className="row"
      style={{ top: position * ROW_HEIGHT }}
      role="row"
      aria-rowindex={position + 2}
      aria-selected={isSelected}
      onClickCapture={() => dispatch(view.actions.selected(entry))}
      onDoubleClick={() => onEdit(entry)}
    >
      <span role="gridcell">{formatCount(position + 1)}</span>
      <span role="gridcell">{entry.date}</span>
      <span role="gridcell" title={entry.title}>
        <span>{entry.title}</span>
        {entry.cleared && <b className="badge cleared" role="img" aria-label="Cleared" />}
      </span>
      <span role="gridcell" className={entry.cents > 0 ? 'income' : undefined}>
        {formatCents(entry.cents)}
      </span>
      <span
        role="gridcell"
        // The focus goes to the table, since a row can scroll away or be deleted.
        onMouseDown={(event) => {
          event.preventDefault();
          event.currentTarget.closest<HTMLElement>('[role=grid]')?.focus();
        }}
        onDoubleClick={(event) => event.stopPropagation()}
      >
        <button tabIndex={-1} aria-label="Edit" title="Edit" onClick={() => onEdit(entry)}>
          <Icon name="edit" />
        </button>
        <button
          tabIndex={-1}
          aria-label="Delete"
          title="Delete"
          onClick={() => dispatch(edits.deleted(entry.id))}
        >
          <Icon name="delete" />
        </button>
      </span>
    </div>
  );
}
