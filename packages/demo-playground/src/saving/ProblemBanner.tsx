import { useState, type ReactNode } from 'react';
import { overwriteSaved, retrySaving, useAppDispatch, useAppSelector } from '../store.js';
import { downloadSaved } from './download.js';
import { isProblem, type Problem } from './status.js';

const WORDS = {
  unreadable: {
    heading: 'The saved ledger cannot be read.',
    effect: 'It has been left as it is, and edits made here are not being saved.',
  },
  unwritable: {
    heading: 'The ledger cannot be saved.',
    effect: 'What was saved before is intact. Further edits last only as long as this page.',
  },
  conflict: {
    heading: 'Another tab has changed the saved ledger.',
    effect: 'Edits made here are not being saved. Choose which version to keep.',
  },
};

function Choices({ kind }: Pick<Problem, 'kind'>): ReactNode {
  const dispatch = useAppDispatch();
  const [downloadFailed, setDownloadFailed] = useState(false);
  if (kind === 'unwritable') {
    return <button onClick={() => dispatch(retrySaving)}>Try again</button>;
  }
  return (
    <>
      {kind === 'conflict' ? (
        <button onClick={() => location.reload()}>Load the saved version</button>
      ) : (
        <button onClick={() => downloadSaved().catch(() => setDownloadFailed(true))}>
          {downloadFailed ? 'The download failed' : 'Download it'}
        </button>
      )}
      <button className="danger" onClick={() => dispatch(overwriteSaved)}>
        Replace it with this one
      </button>
    </>
  );
}

export function ProblemBanner(): ReactNode {
  const status = useAppSelector((state) => state.saving);
  if (!isProblem(status)) return null;
  const { heading, effect } = WORDS[status.kind];
  return (
    <div className="banner" role="alert">
      <div>
        <p>
          <strong>{heading}</strong> {effect}
        </p>
        {status.reason && <p className="reason">{status.reason}</p>}
      </div>
      <div className="buttons">
        <Choices kind={status.kind} />
      </div>
    </div>
  );
}
