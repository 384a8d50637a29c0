/* global indexedDB */
const NAME = 'sortwood-playground';

function onSnapshots(page, method, ...args) {
  return page.evaluate(
    ([name, method, args]) =>
      new Promise((resolve, reject) => {
        const opening = indexedDB.open(name);
        opening.onerror = () => reject(opening.error);
        opening.onupgradeneeded = () => opening.result.createObjectStore('snapshots');
        opening.onsuccess = () => {
          const transaction = opening.result.transaction('snapshots', 'readwrite');
          const request = transaction.objectStore('snapshots')[method](...args);
          transaction.oncomplete = () => resolve(request.result);
          transaction.onabort = () => reject(transaction.error);
          opening.result.close();
        };
      }),
    [NAME, method, args],
  );
}

export const getSnapshot = (page) => onSnapshots(page, 'get', 'ledger');
export const setSnapshot = (page, value) => onSnapshots(page, 'put', value, 'ledger');

export const getJournal = (page) => page.evaluate((key) => localStorage.getItem(key), NAME);
export const dropJournal = (page) => page.evaluate((key) => localStorage.removeItem(key), NAME);
export const setJournal = (page, text) =>
  page.evaluate(([key, text]) => localStorage.setItem(key, text), [NAME, text]);

/** Takes up all the room that localStorage has left. */
export function fillLocalStorage(page) {
  return page.evaluate(() => {
    let filler = '';
    for (let size = 2 ** 23; size >= 1; size /= 2) {
      try {
        localStorage.setItem('filler', filler + 'x'.repeat(size));
        filler += 'x'.repeat(size);
      } catch {
        // Too much: try half of it.
      }
    }
  });
}

/** Has the browser allow the page's origin that many bytes in IndexedDB. */
export async function setQuota(page, origin, quotaSize) {
  const session = await page.context().newCDPSession(page);
  await session.send('Storage.overrideQuotaForOrigin', { origin, quotaSize });
}
