import code from 'excerpts:timeline';
import { useEffect, useRef, type ReactNode } from 'react';
import { useAppDispatch, useAppSelector } from '../store.js';
import { Code } from '../ui/Code.js';
import { formatMs } from '../ui/format.js';
import { UndoButtons } from '../ui/UndoButtons.js';
import { edits, moves } from './slice.js';

/** The states are radio buttons, so the list is one tab stop and the arrow keys travel in time. */
export function Timeline(): ReactNode {
  const dispatch = useAppDispatch();
  const history = useAppSelector((state) => state.ledger);
  const times = useAppSelector((state) => state.view.times);
  const list = useRef<HTMLDivElement>(null);

  // scrollIntoView would move the whole page too, away from the table in a narrow window.
  useEffect(() => {
    const element = list.current!;
    const { offsetTop, offsetHeight } = element.children[history.index] as HTMLElement;
    const least = offsetTop + offsetHeight - element.clientHeight;
    element.scrollTop = Math.min(offsetTop, Math.max(least, element.scrollTop));
  }, [history.index, history.length]);

  return (
    <section className="card timeline" aria-labelledby="timeline-heading">
      <header>
        <h2 id="timeline-heading">Timeline</h2>
        <UndoButtons history={history} moves={moves} />
      </header>
      <div ref={list} className="steps" role="radiogroup" aria-labelledby="timeline-heading">
        {Array.from({ length: history.length }, (_, index) => (
          <label key={index} className={index > history.index ? 'undone' : undefined}>
            <input
              type="radio"
              name="step"
              checked={index === history.index}
              onChange={() => dispatch(moves.goTo(index))}
            />
            <span>{index === 0 ? 'Start' : history.labelAt(index)}</span>
            {times[index] !== undefined && <small>{formatMs(times[index])}</small>}
          </label>
        ))}
      </div>
      <footer>
        <button onClick={() => dispatch(edits.sampleRestored())}>Restore sample</button>
        <Code calls="undoable" excerpts={code} />
      </footer>
    </section>
  );
}
