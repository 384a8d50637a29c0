/* global indexedDB */
const RELEASED = 'sortwood-playground';

/** Makes the calls on a database's one object store, in one transaction, and gives their results. */
function onStore(page, database, store, calls) {
  return page.evaluate(
    ([database, store, calls]) =>
      new Promise((resolve, reject) => {
        const opening = indexedDB.open(database);
        opening.onerror = () => reject(opening.error);
        opening.onupgradeneeded = () => opening.result.createObjectStore(store);
        opening.onsuccess = () => {
          const transaction = opening.result.transaction(store, 'readwrite');
          const requests = calls.map(([method, ...args]) =>
            transaction.objectStore(store)[method](...args),
          );
          transaction.oncomplete = () => resolve(requests.map(({ result }) => result));
          transaction.onabort = () => reject(transaction.error);
          opening.result.close();
        };
      }),
    [database, store, calls],
  );
}

const onLedger = (page, calls) => onStore(page, 'sortwood-ledger', 'sortwood', calls);
const onSnapshots = (page, calls) => onStore(page, RELEASED, 'snapshots', calls);

export async function getStored(page) {
  const [head, all] = await onLedger(page, [['get', 'head'], ['getAll']]);
  return { head, texts: all.filter((text) => text !== head) };
}

export function setStored(page, { head, texts }) {
  return onLedger(page, [
    ['clear'],
    ['put', head, 'head'],
    ...texts.map((text, index) => ['put', text, index]),
  ]);
}

/** What release 0.1.0 stored. */
export async function getReleased(page) {
  const [snapshot] = await onSnapshots(page, [['get', 'ledger']]);
  return { snapshot, journal: await page.evaluate((key) => localStorage.getItem(key), RELEASED) };
}

export async function setReleased(page, { snapshot, journal }) {
  await page.goto('/blank.html');
  if (snapshot) await onSnapshots(page, [['put', snapshot, 'ledger']]);
  await page.evaluate(([key, text]) => localStorage.setItem(key, text), [RELEASED, journal]);
}

/** Has the browser allow the page's origin that many bytes in IndexedDB. */
export async function setQuota(page, origin, quotaSize) {
  const session = await page.context().newCDPSession(page);
  await session.send('Storage.overrideQuotaForOrigin', { origin, quotaSize });
}
