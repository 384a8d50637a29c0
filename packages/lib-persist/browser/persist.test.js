/* global tab, Worker */
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { launch } from './support/browser.js';
import { serve } from './support/server.js';

let server, folder, browser, pages;
let names = 0;

beforeAll(async () => {
  server = await serve();
  folder = await mkdtemp(join(tmpdir(), 'sortwood-profile-'));
  browser = await launch(folder, server.origin);
  pages = [await browser.newTab(), await browser.newTab(), await browser.newTab()];
});

afterAll(async () => {
  await browser?.kill();
  server.close();
  await rm(folder, { recursive: true, maxRetries: 5 });
});

/** Gives a function that loads a page afresh, opens one new storage in it, and gives the contents. */
function opener(kind) {
  const name = `state-${names++}`;
  return async (page, version) => {
    await page.reload();
    return page.evaluate((args) => tab.open(...args), [kind, name, version]);
  };
}

const store = (page, fields) => page.evaluate((fields) => tab.set(fields).flush(), fields);
const contents = (page) => page.evaluate(() => tab.contents());
const errors = (page) => page.evaluate(() => tab.errors);

describe.each(['IndexedDB', 'localStorage'])('in %s', (kind) => {
  test('a reload straight after a flush loses nothing, nor any undo step', async () => {
    const [page] = pages;
    const open = opener(kind);
    await open(page);
    for (const n of [1, 2]) {
      await store(page, { n });
      expect(await open(page)).toEqual({ n });
    }
    expect(await page.evaluate(() => tab.history.undo().present.get('n'))).toBe(1);
  });

  test('a save that the page has no time to finish is there after the reload', async () => {
    const [page] = pages;
    const open = opener(kind);
    await open(page);
    for (const n of [1, 2]) {
      await page.evaluate((n) => {
        // With no warning, as on a phone.
        globalThis.addEventListener('pagehide', () => {
          tab.set({ n });
          globalThis.document.dispatchEvent(new globalThis.Event('visibilitychange'));
        });
      }, n);
      expect(await open(page)).toEqual({ n });
    }
  });

  test('three tabs that edit at once, from empty storage and through folds, lose nothing', async () => {
    const open = opener(kind);
    await Promise.all(pages.map((page) => open(page)));
    async function edit(id) {
      for (let i = 0; i < 40; i++) {
        await tab.set({ [`${id} ${i}`]: i, padding: tab.noise(1000) }).flush();
      }
      await tab.set({ [`${id} last`]: true }).flush();
    }
    await Promise.all(pages.map((page, id) => page.evaluate(edit, id)));
    await pages[0].evaluate(() => (tab.save(tab.history.undo()), tab.saved.flush()));

    expect(await Promise.all(pages.map(errors))).toEqual([[], [], []]);
    const found = await open(pages[0]);
    expect(Object.keys(found)).toHaveLength(3 * 40 + 3);
    expect(Object.keys(found).filter((key) => key.endsWith('last'))).toEqual(['1 last', '2 last']);
    for (const page of pages) await expect.poll(() => contents(page)).toEqual(found);
  });

  test('a newer version in one tab stops the older tab, which cannot open again', async () => {
    const [older, newer] = pages;
    const open = opener(kind);
    await open(older);
    await store(older, { n: 1 });
    expect(await open(newer, 1)).toEqual({ n: 1, migrated: 1 });
    await expect.poll(() => errors(older)).toEqual([expect.stringContaining('saving has stopped')]);
    await expect(store(older, { n: 2 })).rejects.toThrow('newer');
    await expect(open(older)).rejects.toThrow('newer');
    expect(await open(newer, 1)).toEqual({ n: 1, migrated: 1 });
  });

  test('a full quota is reported, keeps what was stored, and lets a smaller save through', async () => {
    const [page, other] = pages;
    // Chromium remembers the room that an origin had, so this one is new.
    const origin = server.origin.replace('127.0.0.1', 'localhost');
    const session = await browser.profile.newCDPSession(page);
    await session.send('Storage.overrideQuotaForOrigin', { origin, quotaSize: 1_000_000 });
    const visit = (address) => Promise.all([page.goto(address), other.goto(address)]);
    await visit(origin);
    onTestFinished(() => visit(server.origin));
    const open = opener(kind);
    await open(page);
    await store(page, { n: 1 });
    await expect(
      page.evaluate(() => tab.set({ big: tab.noise(1.5e6).repeat(4) }).flush()),
    ).rejects.toThrow(/quota/i);
    expect(await errors(page)).toEqual([expect.stringMatching(/not saved.*quota/i)]);
    expect(await open(other)).toEqual({ n: 1 });
    await page.evaluate(() => tab.save(tab.history.undo()));
    await store(page, { n: 2 });
    expect(await open(page)).toEqual({ n: 2 });
  });
});

test("the manual's recipe keeps a worker in step, both ways, by short texts", async () => {
  // As text, because Vitest would rewrite the dynamic import.
  await pages[0].evaluate("import('/connect.js').then((module) => Object.assign(tab, module)), 0");
  await pages[0].waitForFunction(() => tab.connect);
  const { ids, lengths } = await pages[0].evaluate(async () => {
    const worker = new Worker('/worker.js', { type: 'module' });
    const lengths = [];
    worker.addEventListener('message', ({ data }) => lengths.push(data.length));
    let onReply;
    const send = tab.connect(worker, (state) => onReply(state));
    const ask = (state) => new Promise((resolve) => ((onReply = resolve), send(state)));
    const first = await ask(tab.SortedSet.from(Array(10_000).keys()));
    const second = await ask(first.add(0.5));
    return { ids: second.headSet(1).toArray(), lengths };
  });
  expect(ids).toEqual([-10_002, -10_000, 0, 0.5]);
  expect(Math.max(...lengths)).toBeLessThan(300);
});

test('killing the browser in the middle of a save leaves a whole state, no older than the last flush', async () => {
  const open = opener('IndexedDB');
  let flushed = 0;
  for (let round = 0; ; round++) {
    const page = await browser.newTab();
    const { n = 0, text = '', copy = 0 } = await open(page);
    expect(n).toBeGreaterThanOrEqual(flushed);
    expect([copy, text.split(' ')[0]]).toEqual([n, n ? `${n}` : '']);
    if (round === 2) break;

    // The page says when each write has begun, and so that the one before it was flushed.
    const killed = new Promise((resolve) => {
      page.on('console', (message) => {
        flushed = Number(message.text()) - 1;
        if (flushed === n + 4 + round) resolve(browser.kill());
      });
    });
    async function saveForever(n) {
      for (;;) {
        const writing = tab.set({ n: ++n, text: `${n} ${tab.noise(200_000)}`, copy: n }).flush();
        console.log(n);
        await writing;
      }
    }
    await Promise.all([
      killed,
      expect(page.evaluate(saveForever, n)).rejects.toThrow(/closed|crash/),
    ]);
    browser = await launch(folder, server.origin);
  }
});
