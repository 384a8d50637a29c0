import type { MouseEvent, ReactNode } from 'react';
import { useAppDispatch, useAppSelector } from '../store.js';
import { treeEdits } from './slice.js';

export function KeyChips(): ReactNode {
  const dispatch = useAppDispatch();
  const { keys } = useAppSelector((state) => state.tree.present);

  function remove(key: number, { currentTarget: chip }: MouseEvent): void {
    const heir = chip.nextElementSibling ?? chip.previousElementSibling ?? chip.parentElement;
    (heir as HTMLElement).focus();
    dispatch(treeEdits.deleted(key));
  }

  return (
    <div className="chips" role="group" aria-label="Keys" tabIndex={-1}>
      {Array.from(keys, (key) => (
        <button key={key} aria-label={`Delete ${key}`} onClick={(event) => remove(key, event)}>
          {key} <span>×</span>
        </button>
      ))}
      {keys.size === 0 && <p className="note">The set is empty.</p>}
    </div>
  );
}
