import { checkOptions } from '#core/support/arguments.js';
import { defineFactory } from '#core/support/brand.js';
import { checkCount } from './numbers.js';
import { startAt } from './timeline.js';
import type {
  HistoryOptions,
  UndoHistory as UndoHistoryType,
  UndoHistoryFactory,
} from './types.js';

function of<S>(initial: S, options: HistoryOptions = {}): UndoHistory<S> {
  checkOptions(options, ['limit'], 'UndoHistory.of');
  const { limit = Infinity } = options;
  checkCount(limit, 'UndoHistory.of', 'limit');
  // `Math.abs` makes -0 look like 0 to deep comparisons.
  return startAt({ state: initial, label: undefined }, Math.abs(limit));
}

/** An immutable line of states, with undo and redo. */
export type UndoHistory<S> = UndoHistoryType<S>;

/**
 * Makes and recognises undo histories.
 *
 * @example
 * UndoHistory.of(1).push(2).undo().present; // 1
 */
export const UndoHistory: UndoHistoryFactory = /* @__PURE__ */ defineFactory<UndoHistoryFactory>(
  'UndoHistory',
  { of },
);
