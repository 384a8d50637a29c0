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
      // Not by `at`, which shows a state only after merging outside changes into it.
      const [steps, pins] = ['steps', 'pins'].map((name) => value[Symbol.for(`sortwood.${name}`)]);
      const parts = [...steps].map(([key, { state, label }]) => {
        const pin = pins.get(key);
        return [paint(state), label, pin && [paint(pin.before), paint(pin.after)]];
      });
      return ['UndoHistory', value.index, value.limit, parts];
    }
    if (value instanceof ArrayBuffer) return ['ArrayBuffer', [...new Uint8Array(value)]];
    if (ArrayBuffer.isView(value)) return [value.constructor.name, [...value]];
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
