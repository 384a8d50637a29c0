import { chromium } from 'playwright-core';
import { openSaved } from 'sortwood/persist';
import { test as base, expect, inject } from 'vitest';
import { sampleEntries } from '../../src/ledger/sample.ts';
import { adapter, ledgerReducer } from '../../src/ledger/slice.ts';
import { codec } from '../../src/saving/format.ts';
import { LedgerPage } from './ledger-page.js';
import { setStored } from './storage.js';

export const sample = sampleEntries();

/** Where size is beside the point, a ledger of 200 entries is far quicker to load and to save. */
const shortLedger = ledgerReducer(adapter.getInitialState({}, sample.slice(0, 200)), {
  type: '@@INIT',
});

/** Stores `state` as the page would have. */
export async function saveState(page, state = { ledger: shortLedger }, { version } = {}) {
  const stored = {};
  const write = async (_index, text, head) => Object.assign(stored, { head, texts: [text] });
  const connect = () => ({ transact: (work) => work({ write }), close() {} });
  const saved = await openSaved({ connect }, { codec, version });
  saved.save(state);
  await saved.close();
  await page.goto('/blank.html');
  await setStored(page, stored);
}

const QUIET = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
];

/** Each test gets a browser profile of its own, and fails if a page logs an error or a warning. */
export const test = base
  // eslint-disable-next-line no-empty-pattern -- Vitest reads what a fixture needs from its pattern.
  .extend('browser', { scope: 'worker' }, async ({}, { onCleanup }) => {
    const browser = await chromium.launch({ executablePath: inject('chromium'), args: QUIET });
    onCleanup(() => browser.close());
    return browser;
  })
  .extend('profile', async ({ browser }, { onCleanup }) => {
    const profile = await browser.newContext({ baseURL: inject('origin'), locale: 'en-US' });
    profile.setDefaultTimeout(60_000);
    const complaints = [];
    profile.on('weberror', (event) => complaints.push(event.error().message));
    profile.on('console', (message) => {
      if (['error', 'warning'].includes(message.type())) complaints.push(message.text());
    });
    onCleanup(async () => {
      await profile.close();
      expect(complaints).toEqual([]);
    });
    return profile;
  })
  .extend('page', ({ profile }) => profile.newPage())
  .extend('fullLedger', ({ page }) => LedgerPage.open(page))
  .extend('ledger', async ({ page }) => {
    await saveState(page);
    return LedgerPage.open(page);
  });

/** Retries until the text of the one element found matches. */
export function expectText(locator) {
  return expect.poll(() => locator.innerText());
}

/** The figure under a label, among the totals or the tree's counts. */
export function stat(page, label) {
  return page.locator(`dt:text-is("${label}") + dd`);
}
