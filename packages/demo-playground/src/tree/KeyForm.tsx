import { useState, type ReactNode, type SyntheticEvent } from 'react';
import { useAppDispatch, useAppSelector } from '../store.js';
import { Button } from '../ui/Button.js';
import { Icon } from '../ui/Icon.js';
import { LAST_KEY, treeEdits } from './slice.js';

const ALL_KEYS = Array.from({ length: LAST_KEY }, (_, index) => index + 1);

export function KeyForm(): ReactNode {
  const dispatch = useAppDispatch();
  const { keys } = useAppSelector((state) => state.tree.present);
  const [text, setText] = useState('');
  const [error, setError] = useState('');

  function apply(edit: 'added' | 'deleted', key: number): void {
    if (!ALL_KEYS.includes(key)) return setError(`Type a whole number from 1 to ${LAST_KEY}.`);
    if (keys.has(key) === (edit === 'added')) {
      const fact = keys.has(key) ? 'is there already' : 'is not there';
      return setError(`${key} ${fact}, so the set stays the very same object.`);
    }
    dispatch(treeEdits[edit](key));
    setText('');
    setError('');
  }

  function onSubmit(event: SyntheticEvent): void {
    event.preventDefault();
    apply('added', Number(text));
  }

  function addRandom(): void {
    const free = ALL_KEYS.filter((key) => !keys.has(key));
    apply('added', free[Math.floor(Math.random() * free.length)]);
  }

  return (
    <form className="fields" onSubmit={onSubmit}>
      <label>
        Key
        <input
          inputMode="numeric"
          size={5}
          placeholder={`1–${LAST_KEY}`}
          autoComplete="off"
          value={text}
          onChange={({ target }) => setText(target.value)}
        />
      </label>
      <button className="primary">
        <Icon name="add" /> Add
      </button>
      <Button onClick={() => apply('deleted', Number(text))}>Delete</Button>
      <Button disabled={keys.size === LAST_KEY} onClick={addRandom}>
        Add at random
      </Button>
      <p className="error" role="alert">
        {error}
      </p>
    </form>
  );
}
