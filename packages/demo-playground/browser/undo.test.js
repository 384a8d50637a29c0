import { expect } from 'vitest';
import { expectText, sample, stat, test as base } from './support/test.js';

/** A ledger whose first row has been retitled three times. */
const test = base.extend('title', async ({ ledger }) => {
  for (const Title of ['One', 'Two', 'Three']) await ledger.edit(1, { Title });
  await ledger.editor.waitFor({ state: 'detached' });
  return ledger.title(1);
});

test('the buttons undo and redo, and are off at the ends', async ({ ledger, page, title }) => {
  const isOff = (name) => page.getByRole('button', { name, exact: true }).isDisabled();
  expect([await isOff('Undo'), await isOff('Redo')]).toEqual([false, true]);
  await ledger.press('Undo');
  await expectText(title).toBe('Two');
  await expectText(ledger.lastStep).toMatch(/Undo took[^]*Three Two/);
  await ledger.press('Undo');
  await ledger.press('Undo');
  expect([await isOff('Undo'), await isOff('Redo')]).toEqual([true, false]);
  await ledger.press('Redo');
  await expectText(title).toBe('One');
});

test('the keys undo and redo', async ({ page, title }) => {
  for (const [keys, expected] of [
    ['Control+z', 'Two'],
    ['Meta+z', 'One'],
    ['Control+Shift+Z', 'Two'],
    ['Control+y', 'Three'],
  ]) {
    await page.keyboard.press(keys);
    await expectText(title).toBe(expected);
  }
});

test('in the editor the keys leave the ledger alone', async ({ ledger, page, title }) => {
  await ledger.row(1).dblclick();
  await ledger.editor.getByLabel('Date').focus();
  await page.keyboard.press('Control+z');
  await ledger.press('Cancel');
  expect(await title.innerText()).toBe('Three');
});

test('the timeline goes to any state, and an edit drops those after it', async ({
  ledger,
  page,
  title,
}) => {
  await page.getByRole('radio', { name: 'Edited One' }).click();
  await expectText(title).toBe('One');
  await page.keyboard.press('ArrowDown');
  await expectText(title).toBe('Two');
  await page.keyboard.press('ArrowUp');

  await ledger.edit(1, { Title: 'Other' });
  await expectText(page.getByRole('radiogroup')).toMatch(
    /^Start\nEdited One\n[\d.]+ ms\nEdited Other\n[\d.]+ ms$/,
  );
});

test('the last hundred steps are kept, through a reload too', async ({ ledger, page }) => {
  await ledger.table.focus();
  for (let count = 0; count < 103; count++) await page.keyboard.press('Delete');
  await ledger.saved();
  await ledger.reload();
  expect(await ledger.steps.count()).toBe(101);
  await expectText(page.getByRole('radiogroup')).toMatch(`Start\nDeleted ${sample[3].title}\n`);
});

test("undo and redo leave the server's updates alone, even in the row that they change", async ({
  ledger,
  page,
  title,
}) => {
  const server = page.getByRole('region', { name: 'Server updates' });
  await page.clock.install();
  await server.getByRole('switch').check();
  await page.clock.runFor(3000);
  await server.getByRole('switch').uncheck();
  const [cleared, entries] = [
    await server.innerText(),
    await stat(page, 'Entries in range').innerText(),
  ];
  expect(Number(entries)).toBeGreaterThan(200);
  expect(await ledger.steps.count()).toBe(4);

  for (const [step, expected] of [
    [0, sample[0].title],
    [3, 'Three'],
  ]) {
    await ledger.steps.nth(step).click();
    await expectText(title).toBe(expected);
    expect(await ledger.tick(1).count()).toBe(1);
    expect(await server.innerText()).toBe(cleared);
    expect(await stat(page, 'Entries in range').innerText()).toBe(entries);
    await ledger.saved();
    await ledger.reload();
  }
});
