import type { ReactNode } from 'react';
import { useAppDispatch, useAppSelector } from '../store.js';
import { UndoButtons } from '../ui/UndoButtons.js';
import { Drawing } from './Drawing.js';
import { KeyChips } from './KeyChips.js';
import { KeyForm } from './KeyForm.js';
import { LEAF_SIZES, treeEdits, treeMoves } from './slice.js';

export function TreePane(): ReactNode {
  const dispatch = useAppDispatch();
  const history = useAppSelector((state) => state.tree);
  const { keys, leafSize } = history.present;

  return (
    <main className="tree">
      <section className="card" aria-label="Edit the set">
        <div className="toolbar">
          <KeyForm />
          <div className="fields">
            <label>
              Keys per leaf
              <select
                value={leafSize}
                onChange={({ target }) => dispatch(treeEdits.repacked(Number(target.value)))}
              >
                {LEAF_SIZES.map((size) => (
                  <option key={size}>{size}</option>
                ))}
              </select>
            </label>
            <UndoButtons history={history} moves={treeMoves} />
          </div>
        </div>
        <KeyChips />
      </section>
      <Drawing before={history.canUndo ? history.undo().present.keys : undefined} after={keys} />
    </main>
  );
}
