import { readFile } from 'node:fs/promises';
import { UndoHistory } from 'sortwood/history';
import { expect, inject } from 'vitest';
import { adapter } from '../src/ledger/slice.ts';
import { LedgerPage } from './support/ledger-page.js';
import { getStored, setQuota, setStored } from './support/storage.js';
import { expectText, saveState, stat, test } from './support/test.js';

const UNREADABLE = 'The saved ledger cannot be read.';

async function cutShort(page) {
  await saveState(page);
  const { head, texts } = await getStored(page);
  await setStored(page, { head, texts: [texts[0].slice(0, 1000)] });
}

const priceless = adapter.getInitialState({}, [{ id: 1, date: '2020-01-01', title: 'Oak' }]);

test.for([
  ['a text that is cut short', cutShort, /cut short|JSON/],
  ['a newer version', (page) => saveState(page, undefined, { version: 9 }), /version 9/],
  ['a state with no history', (page) => saveState(page, { ledger: [1] }), /not the history/],
  [
    'an entry with a field missing',
    (page) => saveState(page, { ledger: UndoHistory.of(priceless) }),
    /not a ledger/,
  ],
])('%s is reported and left as it is', async ([, spoil, reason], { page }) => {
  await spoil(page);
  const before = await getStored(page);

  const ledger = await LedgerPage.open(page);
  await expectText(ledger.banner).toContain(UNREADABLE);
  await expectText(ledger.banner.locator('.reason')).toMatch(reason);
  await ledger.edit(1, { Title: 'Unsaved' });
  await expectText(ledger.title(1)).toBe('Unsaved');
  expect(await ledger.status.innerText()).toBe('Not saved');
  // Leaving the page would bring on any write that was waiting.
  await page.goto('/blank.html');
  expect(await getStored(page)).toEqual(before);
});

test('what cannot be read can be downloaded, and is replaced on request', async ({ page }) => {
  await cutShort(page);
  const ledger = await LedgerPage.open(page);
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    ledger.press('Download it'),
  ]);
  expect(JSON.parse(await readFile(await download.path()))).toEqual(await getStored(page));

  await ledger.edit(1, { Title: 'In its place' });
  await Promise.all([page.waitForEvent('load'), ledger.press('Replace it with this one')]);
  await expectText(ledger.title(1)).toBe('In its place');
  expect(await ledger.banner.count()).toBe(0);
});

test('a full IndexedDB is reported, and saving goes on once there is room', async ({ page }) => {
  await page.goto('/blank.html');
  await setQuota(page, inject('origin'), 100_000);
  const ledger = await LedgerPage.open(page);
  await expectText(ledger.banner).toMatch(/The ledger cannot be saved[^]*quota/i);
  await ledger.edit(1, { Title: 'First' });
  // This waits its turn behind the write of that edit.
  expect(await getStored(page)).toEqual({ texts: [] });

  await setQuota(page, inject('origin'), 1e9);
  await ledger.press('Try again');
  await ledger.saved();
  await ledger.reload();
  await expectText(ledger.title(1)).toBe('First');
});

test('the page works where storage is denied', async ({ page }) => {
  await page.addInitScript(() => {
    const get = () => {
      throw new DOMException('Access is denied.', 'SecurityError');
    };
    Object.defineProperties(globalThis, { indexedDB: { get }, localStorage: { get } });
  });
  const ledger = await LedgerPage.open(page);
  await expectText(ledger.banner).toContain('Access is denied.');
  await ledger.row(1).getByRole('button', { name: 'Delete' }).click();
  await expectText(stat(page, 'Entries in range')).toBe('99,999');
  await ledger.press('Replace it with this one');
  await expectText(ledger.banner).toContain('Replacing it failed: Access is denied.');
});
