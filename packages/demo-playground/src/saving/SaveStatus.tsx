import code from 'excerpts:saving';
import type { ReactNode } from 'react';
import { useAppSelector } from '../store.js';
import { Code } from '../ui/Code.js';

const WORDS = {
  untouched: 'No edits to save',
  saving: 'Saving…',
  saved: 'Saved',
  unreadable: 'Not saved',
  unwritable: 'Not saved',
};

export function SaveStatus(): ReactNode {
  const { kind } = useAppSelector((state) => state.saving);
  return (
    <div className="saving-corner">
      <p className={`save-status ${kind}`} role="status" aria-label="Save status">
        {WORDS[kind]}
      </p>
      <Code calls="savedSlices" excerpts={code} />
    </div>
  );
}
