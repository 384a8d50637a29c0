import { JOURNAL_KEY } from './journal.js';
import { readStored } from './snapshot.js';

/** Hands the user what is saved, as it is, so that replacing it need not lose it. */
export async function downloadSaved(): Promise<void> {
  const saved = { snapshot: await readStored(), journal: localStorage.getItem(JOURNAL_KEY) };
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([JSON.stringify(saved)], { type: 'application/json' }));
  link.download = 'sortwood-playground.json';
  link.click();
  URL.revokeObjectURL(link.href);
}
