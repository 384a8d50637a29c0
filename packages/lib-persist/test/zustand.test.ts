import ts from 'typescript';
import { expect, test } from 'vitest';
import { create } from 'zustand';
import { SortedSet } from 'sortwood';
import { recipe } from './support/recipe.js';
import { memoryStorage, open, reopened } from './support/storages.js';

const AsyncFunction = (async () => {}).constructor;
const code = ts.transpile(recipe('zustand').replace(/^import .*/gm, ''), { target: 'ES2022' });

test("the manual's zustand recipe saves and hears, and hearing writes nothing", async () => {
  const storage = memoryStorage();
  const scope = { SortedSet, create, openSaved: open, indexedDbStorage: () => storage };
  const run = AsyncFunction(...Object.keys(scope), `${code}; return { saved, store: useTags };`);
  const tabs = [await run(...Object.values(scope)), await run(...Object.values(scope))];
  tabs[0].store.getState().add('blue');
  tabs[1].store.getState().add('green');
  for (const { saved } of [...tabs, ...tabs, ...tabs]) await saved.flush();

  const tags = SortedSet.of('blue', 'green', 'red');
  for (const { store } of tabs)
    expect(store.getState()).toEqual({ tags, add: expect.any(Function) });
  expect([await reopened(storage), storage.writes.length]).toEqual([{ tags }, 2]);
});
