export { UndoHistory } from './factory.js';
export { undoable } from './undoable.js';

export type { HistoryOptions, HistoryStacks, PushOptions } from './types.js';
export type { HistoryAction, HistoryActions } from './actions.js';
export type { Undoable, UndoableOptions } from './undoable.js';
