import { SortedMap } from 'sortwood';
import { UndoHistory } from 'sortwood/history';

export const entity = (id, title = `Entity ${id}`) => ({ id, title, done: false, tags: ['new'] });

export const entities = (size) =>
  SortedMap.fromSorted(Array.from({ length: size }, (_, id) => [id, entity(id)]));

export const retitle = (id, title) => (map) => map.set(id, { ...map.get(id), title });

/** An edit of a history's present, as a step. */
export const step = (change, label?) => (history) =>
  history.push(change(history.present), { label });

/** A history of `size` entities that is at its limit of `steps`. */
export function fullHistory(size, steps = 100) {
  let history = UndoHistory.of(entities(size), { limit: steps });
  for (let i = 0; i < steps; i++) history = step(retitle((i * 37) % size, `Early ${i}`))(history);
  return history;
}

/** Longer than any log is allowed to be beside a small whole text. */
export const LONG = 'x'.repeat(20_000);
