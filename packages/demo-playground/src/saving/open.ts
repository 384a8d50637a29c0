import { indexedDbStorage, openSaved, type Saved } from 'sortwood/persist';
import type { LedgerHistory } from '../ledger/slice.js';
import { asHistory, checkLedgers, codec } from './format.js';
import { readReleased, removeReleased, restoreReleased } from './released.js';

export type SavedLedger = Saved<{ ledger: LedgerHistory }>;

// #region saving
const storage = indexedDbStorage('sortwood-ledger');
// #endregion

/** Rejects, having written nothing, if what is saved cannot be read. */
export async function openLedger(onError: (error: Error) => void): Promise<SavedLedger> {
  // Read first: if another tab removes it meanwhile, that tab has stored it in the new place.
  const released = await readReleased();
  // #region saving
  const saved: SavedLedger = await openSaved(storage, { codec, onError });
  // #endregion
  try {
    if (saved.state !== undefined) checkLedgers([asHistory(saved.state?.ledger).present]);
    else if (released) {
      saved.save({ ledger: restoreReleased(released) });
      // A failure goes to onError, and leaves the old data for the next visit.
      await saved
        .flush()
        .then(() => removeReleased(released))
        .catch(() => {});
    }
    return saved;
  } catch (error) {
    await saved.close();
    throw error;
  }
}

/** All that is stored, as it is, so that replacing it need not lose it. */
export async function readStored(): Promise<object> {
  const connection = storage.connect(() => {});
  const stored = await connection
    .transact(async ({ head, read }) => ({ head, texts: await read(0) }))
    .finally(() => connection.close());
  return { ...stored, ...(await readReleased()) };
}

/** Discards what cannot be read, and saves `ledger` in its place. For the user's choice alone. */
export async function replaceStored(ledger: LedgerHistory): Promise<void> {
  const released = await readReleased();
  await storage.clear();
  const saved = await openSaved(storage, { codec, onError() {} });
  saved.save({ ledger });
  await saved.close();
  if (released) await removeReleased(released);
}
