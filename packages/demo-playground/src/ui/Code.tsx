import type Excerpts from 'excerpts:*';
import { useId, type ReactNode } from 'react';
import { Icon } from './Icon.js';

interface Props {
  /** The library's calls that the code shows, for the button. */
  calls: string;
  excerpts: typeof Excerpts;
}

/** A button that opens the lines of source behind a panel. */
export function Code({ calls, excerpts }: Props): ReactNode {
  const id = useId();
  return (
    <>
      <button className="code-button" popoverTarget={id} aria-label={`Code: ${calls}`}>
        <Icon name="code" /> <code>{calls}</code>
      </button>
      <aside id={id} className="card code" popover="auto" aria-label={`Code: ${calls}`}>
        <header>
          <h2>The code behind this panel</h2>
          <button popoverTarget={id}>Close</button>
        </header>
        {excerpts.map(({ file, html }) => (
          <figure key={file}>
            <figcaption>{file}</figcaption>
            <pre tabIndex={0} dangerouslySetInnerHTML={{ __html: html }} />
          </figure>
        ))}
      </aside>
    </>
  );
}
