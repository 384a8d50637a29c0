import { useSyncExternalStore, type ReactNode } from 'react';
import { LedgerPane } from './ledger/LedgerPane.js';
import logo from './logo.svg';
import { ProblemBanner } from './saving/ProblemBanner.js';
import { SaveStatus } from './saving/SaveStatus.js';
import { TreePane } from './tree/TreePane.js';

function onHashChange(notify: () => void): () => void {
  addEventListener('hashchange', notify);
  return () => removeEventListener('hashchange', notify);
}

export function App(): ReactNode {
  const showsTree = useSyncExternalStore(onHashChange, () => location.hash === '#tree');
  return (
    <div className="app">
      <header className="masthead">
        <h1>
          <img src={logo} alt="" width="28" height="28" />
          sortwood <span>playground</span>
        </h1>
        <nav className="segments" aria-label="Panes">
          <a href="#ledger" aria-current={!showsTree && 'page'}>
            Ledger
          </a>
          <a href="#tree" aria-current={showsTree && 'page'}>
            Tree
          </a>
        </nav>
        {!showsTree && <SaveStatus />}
        <p className="pitch">
          sortwood is a library of immutable sorted collections, where an edit, a total, an undo or
          a save costs only what changed. <a href="manual/README.html">Read the manual</a>
        </p>
      </header>
      <ProblemBanner />
      {showsTree ? <TreePane /> : <LedgerPane />}
    </div>
  );
}
