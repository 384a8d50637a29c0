import { SortedMap, SortedMultiset, SortedSet } from 'sortwood';
import { UndoHistory } from 'sortwood/history';
import { validate } from 'sortwood/inspect';

/**
 * All that saving must keep, as plain data for `toEqual`: what that alone would miss includes
 * comparators, prototypes, holes, the order of fields, and which objects are one. It validates each
 * collection on the way.
 */
export function portrait(state) {
  const seen = new Map();
  return paint(state);

  function paint(value) {
    if (typeof value !== 'object' || value === null) return value;
    if (isCollection(value)) {
      validate(value);
      const entries = value.get ? [...value].flat() : [...value];
      return [value[Symbol.toStringTag], value.compare, entries.map(paint)];
    }
    if (seen.has(value)) return ['again', seen.get(value)];
    seen.set(value, seen.size);
    if (UndoHistory.is(value)) {
      const steps = Array.from({ length: value.length }, (_, i) => [
        paint(value.at(i)),
        value.labelAt(i),
      ]);
      return ['UndoHistory', value.index, value.limit, steps];
    }
    if (value instanceof Date) return ['Date', value.getTime()];
    if (value instanceof Map) return ['Map', [...value].flat().map(paint)];
    if (value instanceof Set) return ['Set', [...value].map(paint)];
    const fields = Object.entries(value).map(([name, field]) => [name, paint(field)]);
    const prototype = [null, Object.prototype, Array.prototype].indexOf(
      Object.getPrototypeOf(value),
    );
    return [prototype, Array.isArray(value) && value.length, fields];
  }
}

function isCollection(value) {
  return [SortedMap, SortedSet, SortedMultiset].some(
    ({ name }) => value[Symbol.toStringTag] === name,
  );
}
