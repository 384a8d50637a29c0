import type { ReactNode } from 'react';
import { useAppSelector } from '../store.js';
import { isProblem, type Status } from './status.js';

function describe(status: Status): string {
  if (isProblem(status)) return 'Not saved';
  if (status.kind === 'saved') return `Saved · ${(status.characters / 1e6).toFixed(1)} MB`;
  return status.kind === 'saving' ? 'Saving…' : 'No edits to save';
}

export function SaveStatus(): ReactNode {
  const status = useAppSelector((state) => state.saving);
  return (
    <p className={`save-status ${status.kind}`} role="status" aria-label="Save status">
      {describe(status)}
    </p>
  );
}
