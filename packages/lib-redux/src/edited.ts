import { isPlainObject } from '@reduxjs/toolkit';
import type { UndoHistory } from 'sortwood/history';
import { isObject } from '#core/support/arguments.js';
import { brandOf } from '#core/support/brand.js';

// Telling an edited slice from an initial state, where the reducer is not at hand to ask.

const writtenByReducers = /* @__PURE__ */ new WeakSet<object>();

/** Notes a collection that an adapter has changed inside a reducer. */
export function noteEdited(collection: object): void {
  writtenByReducers.add(collection);
}

/** Whether `slice` holds what no initial state does: such a collection, or a step to undo. */
export function isSurelyEdited(slice: unknown): boolean {
  if (brandOf(slice) === 'UndoHistory') {
    const { canUndo, present } = slice as UndoHistory<unknown>;
    return canUndo || isSurelyEdited(present);
  }
  if (isPlainObject(slice)) return Object.values(slice).some(isSurelyEdited);
  return isObject(slice) && writtenByReducers.has(slice);
}
