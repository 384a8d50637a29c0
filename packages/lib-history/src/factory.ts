import { badArgument, checkOptions } from '#core/support/arguments.js';
import { defineFactory } from '#core/support/brand.js';
import { RESTORE, type HistoryParts } from '#core/support/protocol.js';
import { lineOf, type Line } from './line.js';
import { checkCount } from './numbers.js';
import { Timeline } from './timeline.js';
import type {
  HistoryOptions,
  HistoryStacks,
  UndoHistory as UndoHistoryType,
  UndoHistoryFactory,
} from './types.js';

function limitIn(options: HistoryOptions, caller: string): number {
  checkOptions(options, ['limit'], caller);
  const { limit = Infinity } = options;
  checkCount(limit, caller, 'limit');
  // `Math.abs` makes -0 look like 0 to deep comparisons.
  return Math.abs(limit);
}

function unlabelled<S>(states: readonly S[]): Line<S> {
  return lineOf(states.map((state) => ({ state, label: undefined })));
}

function of<S>(initial: S, options: HistoryOptions = {}): UndoHistory<S> {
  return new Timeline(unlabelled([initial]), 0, limitIn(options, 'UndoHistory.of'));
}

function from<S>(stacks: HistoryStacks<S>, options: HistoryOptions = {}): UndoHistory<S> {
  const { past, present, future } = stacks ?? {};
  if (!Array.isArray(past) || !Array.isArray(future) || !('present' in stacks)) {
    throw badArgument('UndoHistory.from', '{ past: [], present, future: [] }', stacks);
  }
  const limit = limitIn(options, 'UndoHistory.from');
  const ahead = future.slice(0, limit);
  const index = Math.min(past.length, limit - ahead.length);
  const states = [...past.slice(past.length - index), present, ...ahead];
  return new Timeline(unlabelled<S>(states), index, limit);
}

function restore({
  steps,
  pins,
  index,
  limit,
  group,
}: HistoryParts<Line<unknown>>): UndoHistory<unknown> {
  const last = steps.size - 1;
  if (index > last) throw new Error(`there is no state at index ${index}.`);
  if (last > limit) throw new Error(`there are more steps than the limit, ${limit}.`);
  if (group && (index < last || (!group.hasStep && last === limit))) {
    throw new Error('no group can be open at this point of the history.');
  }
  const [first, end] = [steps.firstKey()!, steps.lastKey()!];
  if (end - first !== last) throw new Error('the steps are not numbered in a row.');
  if (pins.range({ gt: first, lte: end }).size < pins.size) {
    throw new Error('a step is pinned that the history does not have.');
  }
  return new Timeline({ steps, pins }, index, limit, group);
}

/** An immutable line of states, with undo and redo. */
export type UndoHistory<S> = UndoHistoryType<S>;

/**
 * Makes and recognises undo histories.
 *
 * @example
 * UndoHistory.of(1).push(2).undo().present; // 1
 */
export const UndoHistory: UndoHistoryFactory = /* @__PURE__ */ defineFactory<
  UndoHistoryFactory & { [RESTORE]: typeof restore }
>('UndoHistory', { of, from, [RESTORE]: restore });
