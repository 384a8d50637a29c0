import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { openSaved } from 'sortwood/persist';
import { entities, retitle } from './support/states.js';
import { mapStore, openTab, places, reopened } from './support/storages.js';

let hide, local;

beforeEach(() => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  vi.stubGlobal('addEventListener', (_, listener) => (hide = listener));
  vi.stubGlobal('document', {});
  vi.stubGlobal('localStorage', (local = mapStore()));
});

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

const turnOfTheLoop = () => new Promise((resolve) => setImmediate(resolve));

/** Opens a page that gets no more turns. Gives a function that saves a last edit and leaves. */
async function doomedPage(storage, options = {}) {
  let isGone = false;
  function connect(onChange) {
    const connection = storage.connect(onChange);
    const transact = (work) => (isGone ? new Promise(() => {}) : connection.transact(work));
    return { ...connection, transact };
  }
  const saved = await openSaved({ ...storage, connect }, options);
  const onHide = hide;
  return (change) => {
    isGone = true;
    saved.save(change(saved.state));
    onHide();
    return turnOfTheLoop();
  };
}

const hasNote = async (dump) =>
  [...(await dump()).keys(), ...local.items.keys()].some((key) => /\bnote\b/.test(key));

describe.each(Object.entries(places))('in %s, the last save of a page', (_, newPlace) => {
  test('that is gone before its turn is there at the next opening', async () => {
    const { storage, dump } = newPlace();
    for (const count of [1, 2]) {
      const leave = await doomedPage(storage, { initial: 0 });
      await leave((n) => n + 1);
      expect(await reopened(storage)).toBe(count);
      expect(await hasNote(dump)).toBe(false);
    }
  });

  test('is migrated like any other', async () => {
    const { storage } = newPlace();
    const leave = await doomedPage(storage);
    await leave(() => 1);
    expect(await reopened(storage, { version: 1, migrate: (n) => n + 10 })).toBe(11);
  });

  test("never replaces another tab's, nor outlasts a clear", async () => {
    const { storage } = newPlace();
    const [leave, leaveToo] = [await doomedPage(storage), await doomedPage(storage)];
    await leave(() => 'late');
    await storage.clear();
    const other = await openTab(storage);
    expect(other.state).toBeUndefined();
    await other.edit(() => 'flushed');
    await leaveToo(() => 'late');
    expect(await reopened(storage)).toBe('flushed');
  });

  test('is stored at whatever moment of a turn the page is hidden', async () => {
    for (let ticks = 0; ticks < 40; ticks++) {
      const { storage } = newPlace();
      const tab = await openTab(storage, { initial: entities(3) });
      const first = ticks % 2 ? tab.saved.flush() : tab.edit(retitle(0, 'Entity 0'));
      for (let i = 0; i < ticks; i++) await null;
      tab.saved.save((tab.state = retitle(1, 'Hidden')(tab.state)));
      hide();
      await Promise.all([first, tab.saved.close()]);
      expect([await reopened(storage), tab.saved.errors]).toEqual([tab.state, []]);
    }
  });

  test.each([false, true])('that lives on is merged as ever (behind: %s)', async (isBehind) => {
    const { storage, dump } = newPlace();
    const initial = entities(3);
    const other = await openTab(storage, { initial });
    await other.edit((map) => map);
    const deaf = { ...storage, connect: () => storage.connect(() => {}) };
    const tab = await openTab(deaf);
    if (isBehind) await other.edit(retitle(0, 'Other'));
    tab.saved.save((tab.state = retitle(1, 'Hidden')(tab.state)));
    hide();
    await tab.edit(retitle(2, 'Shown'));
    expect(await hasNote(dump)).toBe(false);
    const titles = [...(await reopened(storage)).values()].map(({ title }) => title);
    expect(titles).toEqual([isBehind ? 'Other' : 'Entity 0', 'Hidden', 'Shown']);
    expect(tab.saved.errors).toEqual([]);
  });
});
