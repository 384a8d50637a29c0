import type { ReactNode } from 'react';
import { useAppDispatch, useAppSelector } from '../store.js';
import { Button } from '../ui/Button.js';
import { formatCount } from '../ui/format.js';
import { selectRange, selectRows } from './selectors.js';
import { edits } from './slice.js';

/** Does nothing until a date is chosen, and then says how much it will delete. */
export function DeleteRange(): ReactNode {
  const dispatch = useAppDispatch();
  const range = useAppSelector(selectRange);
  const { size } = useAppSelector(selectRows);
  const isReady = size > 0 && (range.from !== '' || range.to !== '');
  return (
    <Button
      className="danger"
      disabled={!isReady}
      onClick={() => dispatch(edits.rangeDeleted(range))}
    >
      Delete {isReady ? `${formatCount(size)} ${size === 1 ? 'entry' : 'entries'}` : 'range'}
    </Button>
  );
}
