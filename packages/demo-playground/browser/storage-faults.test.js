import { readFile } from 'node:fs/promises';
import { UndoHistory } from 'sortwood/history';
import { expect, inject } from 'vitest';
import { codec } from '../src/saving/format.ts';
import { LedgerPage } from './support/ledger-page.js';
import * as storage from './support/storage.js';
import { expectText, stat, test } from './support/test.js';

const UNREADABLE = 'The saved ledger cannot be read.';
const UNWRITABLE = 'The ledger cannot be saved.';

/** Longer than the rest after which a snapshot is made, so that a wrong write would have begun. */
const LONG_REST_MS = 1000;

const stored = async (page) => [await storage.getSnapshot(page), await storage.getJournal(page)];

const spoilSnapshot = (change) => async (page) => {
  const { revision, text } = await storage.getSnapshot(page);
  await storage.setSnapshot(page, { revision, text: change(text) });
};

const spoilJournal = (change) => async (page) =>
  storage.setJournal(page, change(await storage.getJournal(page)));

const FAULTS = [
  ['a snapshot that is cut short', spoilSnapshot((text) => text.slice(0, 1000)), /cut short|JSON/],
  ['a snapshot in a newer format', spoilSnapshot((text) => text.replace(/1/, '99')), /99/],
  ['a snapshot of no history', spoilSnapshot(() => codec.stringify([1])), /not the history/],
  [
    'a history of something else',
    spoilSnapshot(() => codec.stringify(UndoHistory.of({ byId: 1 }))),
    /State 0 of its history is not a ledger/,
  ],
  [
    'an entry with a field missing',
    spoilSnapshot((text) => text.replaceAll('"cents"', '"price"')),
    /is not a ledger/,
  ],
  ['a record of another form', (page) => storage.setSnapshot(page, 7), /not in a form/],
  ['a journal that is cut short', spoilJournal((text) => text.slice(0, -5)), /cut short|JSON/],
  [
    'a journal with an unknown action',
    spoilJournal((text) => text.replace('ledger/edited', 'ledger/split')),
    /not ones that this page knows/,
  ],
  [
    'a journal of another snapshot',
    (page) => storage.setSnapshot(page, { revision: 'other', text: '' }),
    /another version/,
  ],
];

test.for(FAULTS)(
  '%s is reported and left as it is',
  async ([, spoil, reason], { ledger, page }) => {
    await ledger.edit(1, { Title: 'Saved' });
    await ledger.saved();
    await spoil(page);
    const before = await stored(page);

    await ledger.reload();
    await expectText(ledger.banner).toContain(UNREADABLE);
    await expectText(ledger.banner.locator('.reason')).toMatch(reason);
    await ledger.edit(1, { Title: 'Unsaved' });
    await expectText(ledger.title(1)).toBe('Unsaved');
    await page.waitForTimeout(LONG_REST_MS);
    expect(await ledger.status.innerText()).toBe('Not saved');
    expect(page.workers()).toEqual([]);
    expect(await stored(page)).toEqual(before);
  },
);

test('what cannot be read can be downloaded, and is replaced on request', async ({
  ledger,
  page,
}) => {
  const snapshot = { revision: 'old', text: '{"half' };
  await storage.setSnapshot(page, snapshot);
  await ledger.reload();
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    ledger.press('Download it'),
  ]);
  expect(JSON.parse(await readFile(await download.path()))).toEqual({ snapshot, journal: null });

  await ledger.edit(1, { Title: 'Before replacing' });
  await ledger.press('Replace it with this one');
  await ledger.saved();
  await ledger.edit(2, { Title: 'After replacing' });
  await ledger.reload();
  await expectText(ledger.title(1)).toBe('Before replacing');
  await expectText(ledger.title(2)).toBe('After replacing');
  expect(await ledger.banner.count()).toBe(0);
});

test('a snapshot spoilt while the page is open is not overwritten', async ({ ledger, page }) => {
  const snapshot = { revision: 'short', text: '{"half' };
  await storage.setSnapshot(page, snapshot);
  await ledger.edit(1, { Title: 'Unsaved' });
  await expectText(ledger.banner).toContain(UNREADABLE);
  expect(await storage.getSnapshot(page)).toEqual(snapshot);
});

test('a full IndexedDB is reported, and saving goes on once there is room', async ({ page }) => {
  await page.goto('/blank.html');
  await storage.setQuota(page, inject('origin'), 100_000);
  const ledger = await LedgerPage.open(page);
  await ledger.edit(1, { Title: 'First' });
  await expectText(ledger.banner).toContain(UNWRITABLE);
  await expectText(ledger.banner).toMatch(/quota/i);
  await ledger.edit(2, { Title: 'Second' });

  await storage.setQuota(page, inject('origin'), 1e9);
  await ledger.press('Try again');
  await ledger.saved();
  await storage.dropJournal(page);
  await ledger.reload();
  await expectText(ledger.title(1)).toBe('First');
  await expectText(ledger.title(2)).toBe('Second');
});

test('a full localStorage is reported, and what was saved is intact', async ({ ledger, page }) => {
  await ledger.edit(1, { Title: 'Saved' });
  await ledger.saved();
  await storage.fillLocalStorage(page);
  await ledger.edit(1, { Title: 'Too long to fit where the last one was' });
  await expectText(ledger.banner).toContain(UNWRITABLE);
  await ledger.press('Try again');
  await expectText(ledger.status).toBe('Not saved');
  await ledger.reload();
  await expectText(ledger.title(1)).toBe('Saved');
});

test.for(['indexedDB', 'localStorage'])(
  'the page works where %s is denied',
  async (name, { page }) => {
    await page.addInitScript((name) => {
      const get = () => {
        throw new DOMException('Access is denied.', 'SecurityError');
      };
      Object.defineProperty(globalThis, name, { get });
    }, name);
    const ledger = await LedgerPage.open(page);
    await expectText(ledger.banner).toContain('Access is denied.');
    await ledger.row(1).getByRole('button', { name: 'Delete' }).click();
    await expectText(stat(page, 'Entries in range')).toBe('99,999');
    await ledger.press('Replace it with this one');
    await expectText(ledger.banner).toContain('Replacing it failed: Access is denied.');

    const other = await LedgerPage.open(await page.context().newPage());
    expect(await stored(other.page)).toEqual([undefined, null]);
  },
);
