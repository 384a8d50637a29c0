import code from 'excerpts:server';
import { useEffect, useState, type ReactNode } from 'react';
import { useAppDispatch, useAppSelector } from '../store.js';
import { Code } from '../ui/Code.js';
import { formatCount } from '../ui/format.js';
import { selectSorted, totalsOf } from './selectors.js';
import { nextUpdate } from './updates.js';

const EVERY_MS = 900;

export function Server(): ReactNode {
  const dispatch = useAppDispatch();
  const cleared = useAppSelector((state) => totalsOf(selectSorted(state)).cleared);
  const [isOn, setOn] = useState(false);

  useEffect(() => {
    if (!isOn) return undefined;
    let count = 0;
    const send = (): unknown =>
      dispatch((_, getState) => dispatch(nextUpdate(getState(), count++)));
    send();
    const timer = setInterval(send, EVERY_MS);
    return () => clearInterval(timer);
  }, [dispatch, isOn]);

  return (
    <section className="card server" aria-labelledby="server-heading">
      <header>
        <label>
          <input type="checkbox" role="switch" checked={isOn} onChange={() => setOn(!isOn)} />
          <span id="server-heading">Server updates</span>
        </label>
        <b className="badge cleared">{formatCount(cleared)} cleared</b>
      </header>
      <footer>
        <p className="note">A simulated bank clears entries. Edit one and undo: its tick stays.</p>
        <Code calls="external" excerpts={code} />
      </footer>
    </section>
  );
}
