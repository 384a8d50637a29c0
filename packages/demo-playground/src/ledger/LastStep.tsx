import code from 'excerpts:diff';
import { useState, type ReactNode } from 'react';
import { useAppSelector } from '../store.js';
import { Code } from '../ui/Code.js';
import { formatCents, formatCount, formatMs } from '../ui/format.js';
import { changesBetween, subjectOf, VERBS, type EntryChange } from './changes.js';
import type { Entry } from './entry.js';

const MOST_SHOWN = 2;

function Field({ change, show }: { change: EntryChange; show(entry: Entry): string }): ReactNode {
  const text = show(subjectOf(change));
  if (change.type !== 'update' || show(change.previous) === text) return <span>{text}</span>;
  return (
    <span>
      <del>{show(change.previous)}</del> <ins>{text}</ins>
    </span>
  );
}

function Changes({ changes }: { changes: EntryChange[] }): ReactNode {
  return (
    <ul className="changes">
      {changes.slice(0, MOST_SHOWN).map((change) => (
        <li key={change.key}>
          <b className={`badge ${change.type}`}>{VERBS[change.type]}</b>
          <Field change={change} show={(entry) => entry.title} />
          <small>
            <Field change={change} show={(entry) => entry.date} />
            <Field change={change} show={(entry) => formatCents(entry.cents)} />
          </small>
        </li>
      ))}
      {changes.length > MOST_SHOWN && (
        <li className="note">and {formatCount(changes.length - MOST_SHOWN)} more</li>
      )}
      {changes.length === 0 && <li className="note">No entry differs.</li>}
    </ul>
  );
}

export function LastStep(): ReactNode {
  const history = useAppSelector((state) => state.ledger);
  const last = useAppSelector((state) => state.view.last);
  const [saved] = useState(
    () => !last && history.canUndo && { before: history.undo().present, after: history.present },
  );
  const step = last ?? saved;

  return (
    <section className="card last-step" aria-labelledby="last-step-heading" aria-live="polite">
      <header>
        <h2 id="last-step-heading">Last step</h2>
        {last && (
          <p className="time" title="The reducer, and the selectors that ran after it">
            {last.kind} took <b>{formatMs(last.ms)}</b>
          </p>
        )}
        <Code calls="diff" excerpts={code} />
      </header>
      {step ? (
        <Changes changes={changesBetween(step.before, step.after)} />
      ) : (
        <p className="note">
          Edit an entry, or pick dates and delete thousands, to see what changed and how long it
          took.
        </p>
      )}
    </section>
  );
}
