import { useEffect, useRef, useState, type ReactNode, type SyntheticEvent } from 'react';
import { useAppDispatch, useAppSelector, type RootState } from '../store.js';
import { LAST_DATE, newId, parseCents, type Entry } from './entry.js';
import { selectPosition, selectRows } from './selectors.js';
import { edits } from './slice.js';

interface Props {
  /** Missing for a new entry. */
  entry?: Entry;
  onClose(): void;
}

/** A new entry starts with a date that puts it in sight. */
function selectNearbyDate(state: RootState): string {
  const { from, to } = state.view.range;
  return selectRows(state).at(selectPosition(state))?.date ?? (from || to);
}

/** A field that was left alone may have been changed by another tab since the editor opened. */
function changedFields(entry: Entry, fields: Partial<Entry>): Partial<Entry> {
  return Object.fromEntries(
    Object.entries(fields).filter(([name, value]) => entry[name as keyof Entry] !== value),
  );
}

export function Editor({ entry, onClose }: Props): ReactNode {
  const dispatch = useAppDispatch();
  const isGone = useAppSelector((state) => entry && !state.ledger.present.byId.has(entry.id));
  const nearbyDate = useAppSelector(selectNearbyDate);
  const dialog = useRef<HTMLDialogElement>(null);
  const [error, setError] = useState('');

  useEffect(() => {
    dialog.current?.showModal();
    dialog.current?.querySelector('input')?.select();
  }, []);

  // The dialog's own close event comes later, when it could close the next editor instead.
  function close(): void {
    dialog.current?.close();
    onClose();
  }

  function onSubmit(event: SyntheticEvent<HTMLFormElement>): void {
    event.preventDefault();
    const form = new FormData(event.currentTarget);
    const [title, date, amount] = ['title', 'date', 'amount'].map((name) =>
      String(form.get(name)).trim(),
    );
    const cents = parseCents(amount);
    if (!title) return setError('Give the entry a title.');
    if (!date || date.length > LAST_DATE.length) return setError('Give the entry a whole date.');
    if (cents === undefined) {
      return setError('Write an amount such as 12.50 or -8, under ten million.');
    }

    if (isGone) return setError('Another tab has deleted this entry.');

    const fields = { date, title, cents };
    if (entry) dispatch(edits.edited({ id: entry.id, changes: changedFields(entry, fields) }));
    else dispatch(edits.added({ id: newId(), ...fields }));
    close();
  }

  return (
    <dialog ref={dialog} className="card editor" aria-labelledby="editor-heading" onClose={onClose}>
      <form noValidate onSubmit={onSubmit}>
        <h2 id="editor-heading">{entry ? 'Edit entry' : 'New entry'}</h2>
        <label className="wide">
          Title
          <input name="title" defaultValue={entry?.title} maxLength={200} autoComplete="off" />
        </label>
        <label>
          Date
          <input name="date" type="date" max={LAST_DATE} defaultValue={entry?.date ?? nearbyDate} />
        </label>
        <label>
          Amount
          <input
            name="amount"
            defaultValue={entry && (entry.cents / 100).toFixed(2)}
            placeholder="-12.50"
            autoComplete="off"
          />
        </label>
        {error && (
          <p className="error wide" role="alert">
            {error}
          </p>
        )}
        <div className="buttons wide">
          <button type="button" onClick={close}>
            Cancel
          </button>
          <button className="primary">Save</button>
        </div>
      </form>
    </dialog>
  );
}
