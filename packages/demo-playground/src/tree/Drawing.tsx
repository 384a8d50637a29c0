import code from 'excerpts:tree';
import { useLayoutEffect, useRef, type ReactNode } from 'react';
import type { SortedSet } from 'sortwood';
import { stats, toSvg } from 'sortwood/inspect';
import { Code } from '../ui/Code.js';
import { Stat } from '../ui/Stat.js';

interface Props {
  before?: SortedSet<number>;
  after: SortedSet<number>;
}

function describe({ before, after }: Props): string {
  if (!before) return 'The first version';
  const [change] = before.diff(after);
  if (!change) return 'Before and after repacking the leaves';
  return `Before and after ${change.type === 'add' ? 'adding' : 'deleting'} ${change.key}`;
}

export function Drawing({ before, after }: Props): ReactNode {
  // #region tree
  const versions = before ? [before, after] : [after];
  const { size, height, nodes } = stats(after);
  const shared = stats(...versions).sharedNodes;
  const picture = toSvg(...versions);
  // #endregion
  const canvas = useRef<HTMLDivElement>(null);

  // If the picture is too wide to show whole, the new version, on its right, matters most.
  useLayoutEffect(() => {
    const element = canvas.current!;
    element.scrollLeft = element.scrollWidth;
  }, [after]);

  return (
    <section className="card drawing" aria-labelledby="drawing-heading">
      <header>
        <h2 id="drawing-heading" aria-live="polite">
          {describe({ before, after })}
        </h2>
        <dl className="stats">
          <Stat label="Keys">{size}</Stat>
          <Stat label="Height">{height}</Stat>
          <Stat label="New nodes">{nodes - shared}</Stat>
          <Stat label="Shared nodes">{shared}</Stat>
        </dl>
      </header>
      {/* toSvg escapes its keys, so its markup is safe to put in the page. */}
      <div
        ref={canvas}
        className="canvas"
        role="group"
        aria-label="Picture of the trees"
        tabIndex={0}
        dangerouslySetInnerHTML={{ __html: picture }}
      />
      <footer>
        <p className="note">
          A write copies the path from the root to one leaf, and any nodes that it rebalances. All
          the rest belongs to both versions, and is drawn once.
        </p>
        <Code calls="toSvg, stats" excerpts={code} />
      </footer>
    </section>
  );
}
