import { useLayoutEffect, type CSSProperties, type KeyboardEvent, type ReactNode } from 'react';
import { useAppDispatch, useAppSelector } from '../store.js';
import type { Entry } from './entry.js';
import { Row, rowId } from './Row.js';
import { selectPosition, selectRows } from './selectors.js';
import { edits } from './slice.js';
import { ROW_HEIGHT, useRowWindow } from './useRowWindow.js';
import { view } from './view.js';

export function Table({ onEdit }: { onEdit(entry: Entry): void }): ReactNode {
  const dispatch = useAppDispatch();
  const rows = useAppSelector(selectRows);
  const position = useAppSelector(selectPosition);
  const { scroller, start, end, rowsPerPage, onScroll, reveal } = useRowWindow();
  const shown = useAppSelector((state) => state.view);
  const { range } = shown;
  // #region table
  const selected = rows.at(position);
  const inSight = rows.slice(start, end);
  // #endregion

  // Only what the user does here moves the table, not what a server or another tab does.
  useLayoutEffect(() => reveal(position), [reveal, shown]);

  function moveBy(distance: number): void {
    const target = Math.max(0, Math.min(position + distance, rows.size - 1));
    dispatch(view.actions.selected(rows.at(target)));
    if (target === position) reveal(target);
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (!selected || event.altKey) return;
    const remove = (): unknown => dispatch(edits.deleted(selected.id));
    const commands: Record<string, (() => void) | undefined> = {
      ArrowUp: () => moveBy(-1),
      ArrowDown: () => moveBy(1),
      PageUp: () => moveBy(-rowsPerPage),
      PageDown: () => moveBy(rowsPerPage),
      Home: () => moveBy(-Infinity),
      End: () => moveBy(Infinity),
      Enter: () => onEdit(selected),
      Delete: remove,
      Backspace: remove,
    };
    const command = commands[event.key];
    if (!command) return;
    event.preventDefault();
    command();
  }

  return (
    <div
      ref={scroller}
      className="table"
      style={{ '--row-height': `${ROW_HEIGHT}px` } as CSSProperties}
      role="grid"
      tabIndex={0}
      aria-label="Entries by date"
      aria-rowcount={rows.size + 1}
      aria-activedescendant={
        selected && position >= start && position < end ? rowId(selected) : undefined
      }
      onScroll={onScroll}
      onKeyDown={onKeyDown}
    >
      <div className="row head" role="row" aria-rowindex={1}>
        <span role="columnheader">Row</span>
        <span role="columnheader">Date</span>
        <span role="columnheader">Title</span>
        <span role="columnheader">Amount</span>
        <span role="columnheader" aria-label="Actions" />
      </div>
      <div className="rows" role="rowgroup" style={{ height: rows.size * ROW_HEIGHT }}>
        {inSight.toArray((entry, offset) => (
          <Row
            key={entry.id}
            entry={entry}
            position={start + offset}
            isSelected={entry === selected}
            onEdit={onEdit}
          />
        ))}
      </div>
      {rows.size === 0 && (
        <p className="empty">
          {range.to && range.from > range.to
            ? 'The range ends before it starts.'
            : 'There are no entries in this range.'}
        </p>
      )}
    </div>
  );
}
