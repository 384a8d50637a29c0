import { expect } from 'vitest';
import { expectText, saveState, stat, test as base } from './support/test.js';

const test = base.extend('tree', async ({ page }) => {
  await saveState(page);
  await page.goto('/#tree');
  const field = page.getByRole('textbox', { name: 'Key' });
  await field.waitFor();
  const chips = page.getByRole('group', { name: 'Keys' }).getByRole('button');
  return {
    field,
    heading: page.getByRole('heading', { level: 2 }),
    keys: async () => (await chips.allInnerTexts()).map((text) => parseInt(text)),
    drawn: () => page.getByLabel('Picture of the trees').locator('svg text').allTextContents(),
    count: async (label) => Number(await stat(page, label).innerText()),
    async add(text) {
      await field.fill(text);
      await field.press('Enter');
    },
  };
});

const FIRST_KEYS = [10, 20, 30, 40, 50, 55, 60, 70, 80];

test('an added key is drawn, and most nodes are shared with the version before', async ({
  tree,
}) => {
  expect(await tree.drawn()).not.toContain('85');
  await tree.add('85');
  await expectText(tree.heading).toBe('Before and after adding 85');
  expect(await tree.keys()).toEqual([...FIRST_KEYS, 85]);

  const drawn = await tree.drawn();
  expect(drawn).toContain('85');
  expect(drawn.filter((text) => text === '10')).toHaveLength(1);
  const [fresh, shared] = [await tree.count('New nodes'), await tree.count('Shared nodes')];
  // Ten leaves hang from nine branches.
  expect(fresh + shared).toBe(19);
  expect(fresh).toBeGreaterThan(0);
  expect(shared).toBeGreaterThan(fresh);
});

test('keys are deleted by keyboard down to none, and undo brings them back', async ({
  page,
  tree,
}) => {
  await tree.field.fill('40');
  await page.getByRole('button', { name: 'Delete', exact: true }).click();
  await expectText(tree.heading).toBe('Before and after deleting 40');

  await page.getByRole('button', { name: 'Delete 10' }).focus();
  for (let left = 8; left > 0; left--) await page.keyboard.press('Enter');
  await expect.poll(tree.keys).toEqual([]);
  await page.keyboard.press('Control+z');
  await expect.poll(tree.keys).toEqual([80]);
});

test('a key that is no use is explained, and makes no step', async ({ page, tree }) => {
  for (const [text, message] of [
    ['<b>1</b>', /whole number from 1 to 99/],
    ['20', /20 is there already/],
    ['2.5', /whole number/],
  ]) {
    await tree.add(text);
    await expectText(page.getByRole('alert')).toMatch(message);
  }
  expect(await tree.heading.innerText()).toBe('Before and after adding 55');
});

test('bigger leaves make a lower tree of the same keys', async ({ page, tree }) => {
  const height = await tree.count('Height');
  await page.getByLabel('Keys per leaf').selectOption('4');
  await expect.poll(() => tree.count('Height')).toBeLessThan(height);
  expect(await tree.keys()).toEqual(FIRST_KEYS);
  await page.getByRole('button', { name: 'Add at random' }).click();
  await expect.poll(tree.keys).toHaveLength(10);
});

test('the undo keys act only on the pane in sight', async ({ ledger, page }) => {
  await ledger.edit(1, { Title: 'Kept' });
  await page.getByRole('link', { name: 'Tree' }).click();
  await page.getByLabel('Picture of the trees').waitFor();
  await page.keyboard.press('Control+z');
  await expectText(page.getByRole('heading', { level: 2 })).toBe('The first version');
  await page.getByRole('link', { name: 'Ledger' }).click();
  await expectText(ledger.title(1)).toBe('Kept');
});
