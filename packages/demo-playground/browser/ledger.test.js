/* global document, window */
import { readFile } from 'node:fs/promises';
import { expect } from 'vitest';
import { expectText, sample, stat, test } from './support/test.js';

const sum = (entries) => entries.reduce((total, { cents }) => total + cents, 0);
const centsIn = async (locator) =>
  Number((await locator.innerText()).replace('−', '-').replace(/[,.]/g, ''));
const expectTotal = (page) => expect.poll(() => centsIn(stat(page, 'Total')));

test('any of 100,000 rows can be scrolled to, and few are in the page', async ({
  fullLedger: ledger,
  page,
}) => {
  await expectText(stat(page, 'Entries in range')).toBe('100,000');
  await expectTotal(page).toBe(sum(sample));
  for (const number of [1, 50_000, 100_000]) {
    await ledger.table.evaluate((table, top) => (table.scrollTop = top), (number - 1) * 36);
    await expectText(ledger.title(number)).toBe(sample[number - 1].title);
    expect(await ledger.rows.count()).toBeLessThan(50);
  }
});

test('an edit moves its row, and shows what changed and how long it took', async ({
  fullLedger: ledger,
  page,
}) => {
  await ledger.edit(2, { Title: 'Greenhouse', Date: '2020-06-15', Amount: '-1,250.5' });

  const place = sample.filter(({ date }) => date < '2020-06-15').length;
  await expectText(ledger.selected).toBe(
    `${place.toLocaleString('en')}\n2020-06-15\nGreenhouse\n−1,250.50`,
  );
  await expectTotal(page).toBe(sum(sample) - sample[1].cents - 125_050);
  await expectText(ledger.lastStep).toMatch(/Edit took \d+(\.\d+)? ms/);
  expect(await ledger.lastStep.locator('del').first().innerText()).toBe(sample[1].title);
  expect(await ledger.lastStep.locator('ins').allInnerTexts()).toEqual([
    'Greenhouse',
    '2020-06-15',
    '−1,250.50',
  ]);
  await expectText(page.getByRole('radiogroup')).toMatch(/Edited Greenhouse\n[\d.]+ ms$/);
});

test('entries are added and deleted', async ({ fullLedger: ledger, page }) => {
  await ledger.press('Add entry');
  await ledger.submit({ Title: 'Opening stock', Date: '2015-12-31', Amount: '10' });
  await expectText(ledger.title(1)).toBe('Opening stock');
  await expectText(stat(page, 'Entries in range')).toBe('100,001');

  await ledger.row(2).getByRole('button', { name: 'Delete' }).click();
  await expectText(ledger.title(2)).toBe(sample[1].title);
  await expectText(ledger.lastStep).toContain(`Deleted\n${sample[0].title}`);
  await expectTotal(page).toBe(sum(sample) + 1000 - sample[0].cents);
});

test('the editor refuses bad input, and an edit that changes nothing is no step', async ({
  ledger,
}) => {
  const error = ledger.editor.getByRole('alert');
  await ledger.edit(1, { Title: ' ' });
  await expectText(error).toMatch(/title/);
  await ledger.submit({ Title: 'Seeds', Date: '' });
  await expectText(error).toMatch(/date/);
  await ledger.submit({ Date: '2016-01-01', Amount: '12,50' });
  await expectText(error).toMatch(/amount/);
  await ledger.press('Cancel');

  await ledger.edit(1, {});
  await ledger.editor.waitFor({ state: 'detached' });
  expect(await ledger.steps.count()).toBe(1);
});

test('the filter includes both ends, and its total follows edits', async ({
  fullLedger: ledger,
  page,
}) => {
  const spring = sample.filter(({ date }) => date >= '2019-03-01' && date <= '2019-05-31');
  await ledger.filter('2019-03-01', '2019-05-31');
  await expectText(stat(page, 'Entries in range')).toBe(spring.length.toLocaleString('en'));
  await expectTotal(page).toBe(sum(spring));
  expect(await centsIn(stat(page, 'Money out'))).toBe(sum(spring.filter(({ cents }) => cents < 0)));

  await ledger.edit(1, { Amount: '0.01' });
  await expectTotal(page).toBe(sum(spring.slice(1)) + 1);
  await ledger.edit(1, { Date: '2019-02-28' });
  await expectTotal(page).toBe(sum(spring.slice(1)));

  await ledger.filter('2019-06-01', '2019-05-31');
  await expectText(ledger.table).toContain('The range ends before it starts.');
  await expectTotal(page).toBe(0);
});

test('a bar of the chart picks its month, which can be deleted in one step', async ({
  fullLedger: ledger,
  page,
}) => {
  const february = sample.filter(({ date }) => date.startsWith('2020-02'));
  await page.getByTitle('2020-02-01 to 2020-02-29').click();
  await expectTotal(page).toBe(sum(february));

  await ledger.press(`Delete ${february.length} entries`);
  await expectText(ledger.table).toContain('There are no entries in this range.');
  await expectText(ledger.lastStep).toContain(`and ${february.length - 2} more`);
  await ledger.press('All dates');
  await expectTotal(page).toBe(sum(sample) - sum(february));
  await ledger.press('Undo');
  await expectTotal(page).toBe(sum(sample));
});

test('only chosen dates can empty the ledger, which then takes entries and the sample', async ({
  ledger,
  page,
}) => {
  expect(await page.getByRole('button', { name: 'Delete range' }).isDisabled()).toBe(true);
  await ledger.filter('2000-01-01', '');
  await ledger.deleteRange();
  await ledger.press('All dates');
  await expectText(stat(page, 'Entries in range')).toBe('0');
  for (const date of ['0001-01-01', '9999-12-31']) {
    await ledger.press('Add entry');
    await ledger.submit({ Title: 'Acorn', Date: date, Amount: '1' });
  }
  await expectTotal(page).toBe(200);
  await ledger.press('Restore sample');
  await expectTotal(page).toBe(sum(sample));
});

test('restoring the sample changes only the entries that differ from it', async ({
  fullLedger: ledger,
}) => {
  await ledger.edit(1, { Title: 'Changed' });
  await ledger.press('Restore sample');
  await expectText(ledger.title(1)).toBe(sample[0].title);
  await ledger.press('Restore sample');
  expect(await ledger.steps.count()).toBe(3);
});

test('a range is typed key by key', async ({ ledger, page }) => {
  await page.getByLabel('From', { exact: true }).focus();
  await page.keyboard.type('01052016');
  await expectText(ledger.row(1)).toContain('2016-01-05');
  await page.keyboard.press('Backspace');
  await expectText(ledger.row(1)).toContain('2016-01-01');
  await page.keyboard.type('2016');
  await expectText(ledger.row(1)).toContain('2016-01-05');
});

test('a title that looks like markup stays text, also after a reload', async ({ ledger, page }) => {
  const title = '<img src=x onerror="window.ran = true">';
  await ledger.edit(1, { Title: title });
  await ledger.saved();
  for (const visit of [() => {}, () => ledger.reload()]) {
    await visit();
    await expectText(ledger.title(1)).toBe(title);
    await expectText(ledger.lastStep).toContain(title);
    await expectText(page.getByRole('radiogroup')).toContain(title);
    expect(await page.locator('main img').count()).toBe(0);
    expect(await page.evaluate(() => window.ran)).toBeUndefined();
  }
});

test('the keyboard alone reaches, edits and deletes rows', async ({ fullLedger: ledger, page }) => {
  const { keyboard } = page;
  const tableHasFocus = () => ledger.table.evaluate((table) => table === document.activeElement);
  for (let tabs = 0; tabs < 20 && !(await tableHasFocus()); tabs++) await keyboard.press('Tab');

  await keyboard.press('End');
  await expectText(ledger.selected).toMatch(/^100,000\n/);
  await keyboard.press('PageUp');
  await expectText(ledger.selected).toMatch(/^99,9[89]\d\n/);
  await keyboard.press('Home');
  await keyboard.press('ArrowDown');
  await keyboard.press('Enter');
  await ledger.editor.waitFor();
  await keyboard.type('Typed');
  await keyboard.press('Enter');
  await expectText(ledger.title(2)).toBe('Typed');

  await expect.poll(tableHasFocus).toBe(true);
  await keyboard.press('Delete');
  await expectText(ledger.selected).toContain(sample[2].title);
  await keyboard.press('Enter');
  await ledger.editor.waitFor();
  await keyboard.press('Escape');
  await expect.poll(tableHasFocus).toBe(true);
});

test('on a phone neither pane is too wide, and Undo is always in sight', async ({
  ledger,
  page,
}) => {
  await page.setViewportSize({ width: 320, height: 640 });
  await ledger.edit(1, { Title: 'W'.repeat(200), Amount: '-9999999.99' });
  const width = () => page.evaluate(() => document.documentElement.scrollWidth);
  expect(await width()).toBe(320);
  for (const top of [0, 400, 9999]) {
    await page.evaluate((top) => window.scrollTo(0, top), top);
    const { y, height } = await page
      .getByRole('button', { name: 'Undo', exact: true })
      .boundingBox();
    expect([y > 0, y + height < 640]).toEqual([true, true]);
  }
  await page.getByRole('link', { name: 'Tree' }).click();
  await page.getByLabel('Picture of the trees').waitFor();
  expect(await width()).toBe(320);
});

test('a panel shows lines of its own source, and the manual is a click away', async ({
  ledger,
  page,
}) => {
  await ledger.press('Code: memoReduce');
  const code = await page.getByRole('complementary').locator('pre').last().innerText();
  expect(code).toContain('memoReduce({');
  expect(await readFile(new URL('../src/ledger/selectors.ts', import.meta.url), 'utf8')).toContain(
    code,
  );
  await ledger.press('Close');

  await page.getByRole('link', { name: 'Read the manual' }).click();
  await page.locator('a[href="docs/playground.html"]').first().click();
  await expectText(page.getByRole('heading', { level: 1 })).toBe('The playground');
  await expect
    .poll(() => page.locator('img').evaluate((image) => image.naturalWidth))
    .toBeGreaterThan(0);
  await page.getByRole('link', { name: 'Playground', exact: true }).click();
  await ledger.table.waitFor();
});
