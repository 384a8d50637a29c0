import type { Journal } from './journal.js';
import { problem, type Status } from './status.js';

/** Has a worker fold the journal into the snapshot, and ends it to free its copy of the ledger. */
export async function foldInWorker(journal: Journal): Promise<Status> {
  let worker: Worker | undefined;
  try {
    return await new Promise((resolve, reject) => {
      worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
      worker.onmessage = ({ data }: MessageEvent<Status>) => resolve(data);
      worker.onerror = ({ message }) => reject(message || 'The script that saves did not load.');
      worker.postMessage(journal);
    });
  } catch (error) {
    return problem('unwritable', error);
  } finally {
    worker?.terminate();
  }
}
