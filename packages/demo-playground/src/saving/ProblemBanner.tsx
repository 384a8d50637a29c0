import { useState, type ReactNode } from 'react';
import { flush, useAppDispatch, useAppSelector } from '../store.js';
import { readStored, replaceStored } from './open.js';
import { isProblem, reasonOf } from './status.js';

const WORDS = {
  unreadable: {
    heading: 'The saved ledger cannot be read.',
    effect: 'It has been left as it is, and edits made here are not being saved.',
  },
  unwritable: {
    heading: 'The ledger cannot be saved.',
    effect: 'The latest edits made here may last only as long as this page.',
  },
};

async function download(): Promise<void> {
  const file = new Blob([JSON.stringify(await readStored())], { type: 'application/json' });
  const link = document.createElement('a');
  link.href = URL.createObjectURL(file);
  link.download = 'sortwood-playground.json';
  link.click();
  URL.revokeObjectURL(link.href);
}

export function ProblemBanner(): ReactNode {
  const dispatch = useAppDispatch();
  const status = useAppSelector((state) => state.saving);
  const [failure, setFailure] = useState('');
  if (!isProblem(status)) return null;

  const failed = (what: string) => (error: unknown) =>
    setFailure(`${what} failed: ${reasonOf(error)}`);
  const replace = (): unknown =>
    dispatch((_, getState) =>
      replaceStored(getState().ledger).then(() => location.reload(), failed('Replacing it')),
    );

  const { heading, effect } = WORDS[status.kind];
  return (
    <div className="banner" role="alert">
      <div>
        <p>
          <strong>{heading}</strong> {effect}
        </p>
        <p className="reason">{failure || status.reason}</p>
      </div>
      {status.kind === 'unwritable' ? (
        <button onClick={() => dispatch(flush)}>Try again</button>
      ) : (
        <div className="buttons">
          <button onClick={() => download().catch(failed('The download'))}>Download it</button>
          <button className="danger" onClick={replace}>
            Replace it with this one
          </button>
        </div>
      )}
    </div>
  );
}
