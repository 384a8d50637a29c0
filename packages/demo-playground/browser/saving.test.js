import { expect } from 'vitest';
import { LedgerPage } from './support/ledger-page.js';
import { getStored } from './support/storage.js';
import { expectText, sample, stat, test } from './support/test.js';

test('a reload brings back the entries, the undo steps and the redo steps', async ({
  fullLedger: ledger,
  page,
}) => {
  await expectText(ledger.status).toBe('No edits to save');
  for (const Title of ['One', 'Two', 'Three']) await ledger.edit(1, { Title });
  await ledger.press('Undo');
  await ledger.saved();
  const total = await stat(page, 'Total').innerText();
  const [, ...changes] = (await getStored(page)).texts;
  expect(changes.length).toBeGreaterThan(0);
  expect(changes.join('').length).toBeLessThan(5000);

  await ledger.reload();
  await expectText(ledger.title(1)).toBe('Two');
  await expectText(stat(page, 'Total')).toBe(total);
  await ledger.press('Redo');
  await expectText(ledger.title(1)).toBe('Three');
  await ledger.steps.nth(1).click();
  await expectText(ledger.title(1)).toBe('One');
});

test('leaving asks first while an edit is being stored, and not after', async ({
  ledger,
  page,
}) => {
  const asked = [];
  page.on('dialog', (dialog) => {
    asked.push(dialog.type());
    return dialog.dismiss();
  });
  await ledger.row(1).click();
  await ledger
    .row(1)
    .getByRole('button', { name: 'Delete' })
    .evaluate((button) => {
      button.click();
      globalThis.location.reload();
    });
  await ledger.saved();
  await ledger.reload();
  expect(asked).toEqual(['beforeunload']);
  expect(await stat(page, 'Entries in range').innerText()).toBe('199');
});

test("edits in two tabs appear in both, and undo in one leaves the other's alone", async ({
  ledger,
  profile,
}) => {
  const second = await LedgerPage.open(await profile.newPage());
  await second.row(1).dblclick();
  await ledger.edit(1, { Title: 'From the first' });
  await expectText(second.title(1)).toBe('From the first');
  // Its editor still holds the old title.
  await second.submit({ Amount: '77' });
  await second.edit(2, { Title: 'From the second' });
  await expectText(ledger.title(2)).toBe('From the second');
  expect(await ledger.row(1).innerText()).toContain('From the first\n77.00');

  await ledger.press('Undo');
  for (const tab of [ledger, second]) {
    await expectText(tab.row(1)).toContain(`${sample[0].title}\n77.00`);
    expect(await tab.title(2).innerText()).toBe('From the second');
  }
  expect([await ledger.steps.count(), await second.steps.count()]).toEqual([2, 3]);
});

test('two tabs that start from the sample each add an entry, and both are kept', async ({
  fullLedger: ledger,
  profile,
}) => {
  const tabs = [ledger, await LedgerPage.open(await profile.newPage())];
  for (const tab of tabs) await tab.press('Add entry');
  await Promise.all(
    tabs.map((tab, n) => tab.submit({ Title: `Tab ${n}`, Date: `2015-01-0${n + 1}`, Amount: '1' })),
  );
  for (const tab of tabs) {
    await expectText(stat(tab.page, 'Entries in range')).toBe('100,002');
    await tab.table.press('Home');
    await expectText(tab.title(1)).toBe('Tab 0');
    await expectText(tab.title(2)).toBe('Tab 1');
  }
});
