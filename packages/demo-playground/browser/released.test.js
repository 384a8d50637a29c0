// The fixtures are what release 0.1.0 of the page left in Chromium's storage, and what it showed.
import { expect, inject } from 'vitest';
import shown from './fixtures/released-edited-shown.json';
import edited from './fixtures/released-edited.json';
import journalOnly from './fixtures/released-journal-only.json';
import { LedgerPage } from './support/ledger-page.js';
import { getReleased, getStored, setQuota, setReleased } from './support/storage.js';
import { expectText, stat, test } from './support/test.js';

test('a released snapshot and journal open whole, and move to the new storage', async ({
  page,
}) => {
  await setReleased(page, edited);
  const ledger = await LedgerPage.open(page);
  expect(await getReleased(page)).toEqual({ journal: null });

  await ledger.reload();
  expect(await page.locator('.stats dd').allInnerTexts()).toEqual(shown.stats);
  expect((await ledger.rows.allInnerTexts()).slice(0, 4)).toEqual(shown.rows);
  expect(await page.locator('.steps span').allInnerTexts()).toEqual(shown.steps.with(0, 'Start'));
  expect(await ledger.steps.nth(shown.at).isChecked()).toBe(true);
  await ledger.press('Redo');
  await expectText(stat(page, 'Entries in range')).toBe('0');
  await ledger.steps.first().click();
  await expectText(stat(page, 'Entries in range')).toBe('159');
});

test('a released journal opens, and is kept while there is no room to store it anew', async ({
  page,
}) => {
  await setReleased(page, journalOnly);
  await setQuota(page, inject('origin'), 100_000);
  const ledger = await LedgerPage.open(page);
  await expectText(ledger.banner).toMatch(/quota/i);
  await expectText(ledger.title(1)).toBe('First edit');
  await ledger.press('Redo');
  await expectText(ledger.title(2)).toBe('Second edit');
  expect(await getReleased(page)).toEqual(journalOnly);
});

test('released data that cannot be read is reported and left as it is', async ({ page }) => {
  const spoilt = { ...edited, journal: edited.journal.replace('ledger/edited', 'ledger/split') };
  await setReleased(page, spoilt);
  const ledger = await LedgerPage.open(page);
  await expectText(ledger.banner).toMatch(/cannot be read[^]*not ones that this page knows/);
  await ledger.edit(1, { Title: 'Unsaved' });
  await page.goto('/blank.html');
  expect(await getReleased(page)).toEqual(spoilt);
  expect(await getStored(page)).toEqual({ texts: [] });
});
