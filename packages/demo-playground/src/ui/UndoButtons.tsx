import type { Action } from '@reduxjs/toolkit';
import { useEffect, type ReactNode } from 'react';
import { useDispatch } from 'react-redux';
import { Button } from './Button.js';
import { Icon } from './Icon.js';

interface Props {
  history: { canUndo: boolean; canRedo: boolean };
  moves: { undo(): Action; redo(): Action };
}

/** In a dialog, or a field with text in it, the keys undo typing as they do anywhere else. */
function isTyping(target: EventTarget | null): boolean {
  if (document.querySelector('dialog[open]')) return true;
  return target instanceof HTMLInputElement && target.type === 'text' && target.value !== '';
}

function moveFor(event: KeyboardEvent): 'undo' | 'redo' | undefined {
  if (!(event.ctrlKey || event.metaKey) || event.altKey || isTyping(event.target)) return undefined;
  const key = event.key.toLowerCase();
  if (key === 'z') return event.shiftKey ? 'redo' : 'undo';
  return key === 'y' && event.ctrlKey ? 'redo' : undefined;
}

/** Undo and redo, as buttons and, for as long as those are shown, as keys. */
export function UndoButtons({ history, moves }: Props): ReactNode {
  const dispatch = useDispatch();

  useEffect(() => {
    function onKeyDown(event: KeyboardEvent): void {
      const move = moveFor(event);
      if (!move) return;
      event.preventDefault();
      dispatch(moves[move]());
    }
    addEventListener('keydown', onKeyDown);
    return () => removeEventListener('keydown', onKeyDown);
  }, [dispatch, moves]);

  return (
    <div className="buttons undo">
      <Button disabled={!history.canUndo} onClick={() => dispatch(moves.undo())}>
        <Icon name="undo" /> Undo
      </Button>
      <Button disabled={!history.canRedo} onClick={() => dispatch(moves.redo())}>
        <Icon name="redo" /> Redo
      </Button>
    </div>
  );
}
