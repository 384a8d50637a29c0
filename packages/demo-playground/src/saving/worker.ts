import { codec } from './format.js';
import { headOf, type Journal } from './journal.js';
import { readSnapshot, restore, swapSnapshot } from './snapshot.js';
import { problem, type Status } from './status.js';

/** Folds the journal into the snapshot. All 100,000 entries are encoded here, off the page's thread. */
async function fold(journal: Journal): Promise<Status> {
  let failure: 'unreadable' | 'unwritable' = 'unreadable';
  try {
    const previous = await readSnapshot();
    const history = restore(previous, journal);
    failure = 'unwritable';
    const text = codec.stringify(history);
    const swapped = await swapSnapshot(previous, { revision: headOf(journal), text });
    // Another tab may have folded the same journal meanwhile, so look again.
    return swapped ? { kind: 'saved', characters: text.length } : await fold(journal);
  } catch (error) {
    return problem(failure, error);
  }
}

onmessage = async ({ data }: MessageEvent<Journal>) => postMessage(await fold(data));
