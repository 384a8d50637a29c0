import assert from 'node:assert/strict';
import { SortedMap } from 'sortwood';
import { vi } from 'vitest';

/** The library loaded once more, as when a program both imports and requires it. Source only. */
export async function secondCopy() {
  vi.resetModules();
  const copy = await import('sortwood');
  vi.resetModules();
  assert.notEqual(copy.SortedMap, SortedMap);
  return copy;
}
