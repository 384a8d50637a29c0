import { expect } from 'vitest';
import { LedgerPage } from './support/ledger-page.js';
import { dropJournal, getSnapshot } from './support/storage.js';
import { expectText, stat, test } from './support/test.js';

test('the snapshot alone brings back the entries, the undo steps and the redo steps', async ({
  fullLedger: ledger,
  page,
}) => {
  await expectText(ledger.status).toBe('No edits to save');
  for (const Title of ['One', 'Two', 'Three']) await ledger.edit(1, { Title });
  await ledger.press('Undo');
  await ledger.saved();
  const total = await stat(page, 'Total').innerText();

  await dropJournal(page);
  await ledger.reload();
  await expectText(ledger.title(1)).toBe('Two');
  await expectText(stat(page, 'Total')).toBe(total);
  await ledger.press('Redo');
  await expectText(ledger.title(1)).toBe('Three');
  await ledger.steps.nth(1).click();
  await expectText(ledger.title(1)).toBe('One');
});

test('an edit survives a reload that starts in the very same task', async ({ ledger, page }) => {
  for (const left of ['199', '198']) {
    const reloaded = page.waitForEvent('load');
    await ledger
      .row(1)
      .getByRole('button', { name: 'Delete' })
      .evaluate((button) => {
        button.click();
        globalThis.location.reload();
      });
    await reloaded;
    await expectText(stat(page, 'Entries in range')).toBe(left);
    // The second round starts from a journal that the snapshot already holds.
    await ledger.saved();
  }
});

test('a first edit survives closing the tab at once', async ({
  fullLedger: ledger,
  page,
  profile,
}) => {
  await ledger.edit(1, { Title: 'Last word' });
  await page.close();
  const next = await LedgerPage.open(await profile.newPage());
  await expectText(next.title(1)).toBe('Last word');
});

test('an edit made while a snapshot is being written is in the next', async ({ ledger, page }) => {
  const working = page.waitForEvent('worker');
  await ledger.edit(1, { Title: 'Before' });
  await working;
  await ledger.edit(2, { Title: 'During' });
  await ledger.saved();
  await dropJournal(page);
  await ledger.reload();
  await expectText(ledger.title(1)).toBe('Before');
  await expectText(ledger.title(2)).toBe('During');
});

test('a second tab saves nothing over the first, and can load its work', async ({
  ledger,
  page,
  profile,
}) => {
  const second = await LedgerPage.open(await profile.newPage());
  await ledger.edit(1, { Title: 'From the first' });
  await expectText(second.banner).toContain('Another tab has changed the saved ledger.');
  await ledger.saved();
  const { revision } = await getSnapshot(page);

  await second.edit(1, { Title: 'From the second' });
  await expectText(second.status).toBe('Not saved');
  await second.press('Load the saved version');
  await expectText(second.title(1)).toBe('From the first');
  expect((await getSnapshot(page)).revision).toBe(revision);
  expect(await ledger.banner.count()).toBe(0);
});

test('a tab that missed the news of another still does not overwrite it', async ({
  ledger,
  profile,
}) => {
  const deaf = await profile.newPage();
  await deaf.addInitScript(() =>
    globalThis.addEventListener('storage', (event) => event.stopImmediatePropagation()),
  );
  const second = await LedgerPage.open(deaf);
  await ledger.edit(1, { Title: 'From the first' });
  await ledger.saved();
  expect(await second.banner.count()).toBe(0);

  await second.edit(1, { Title: 'From the second' });
  await expectText(second.banner).toContain('Another tab');
  await ledger.reload();
  await expectText(ledger.title(1)).toBe('From the first');
});

test('a second tab takes over when told to, and the first hears of it', async ({
  ledger,
  profile,
}) => {
  const second = await LedgerPage.open(await profile.newPage());
  await ledger.edit(1, { Title: 'From the first' });
  await second.banner.waitFor();
  await second.edit(1, { Title: 'From the second' });
  await second.press('Replace it with this one');
  await second.saved();
  await expectText(ledger.banner).toContain('Another tab');
  await ledger.reload();
  await expectText(ledger.title(1)).toBe('From the second');
});
