import { runInNewContext } from 'node:vm';
import { SortedMap, SortedMultiset, SortedSet } from 'sortwood';
import { UndoHistory } from 'sortwood/history';

export class Money {
  #cents;

  constructor(cents) {
    this.#cents = cents;
  }

  equals(other) {
    return this.#cents === other.#cents;
  }
}

let calls = 0;

/** Makers of what `merge` takes whole. Each call gives a new object, whose contents depend on `n`. */
export const VALUES = {
  'an array': (n) => [0, { n }],
  'a Date': (n) => new Date(n || NaN),
  'a Date from another realm': (n) => runInNewContext(`new Date(${n})`),
  'a typed array': (n) => Float64Array.of(NaN, n),
  'an ArrayBuffer': (n) => Uint8Array.of(0, n).buffer,
  'a DataView': (n) => new DataView(Uint8Array.of(++calls, n).buffer, 1),
  'a Map': (n) =>
    new Map([
      ['same', 0],
      ['key', { n }],
    ]),
  'a Map of objects': (n) =>
    new Map([
      ['same', 0],
      [{ n }, 0],
    ]),
  'a Set': (n) => new Set([-1, n]),
  'a multiset': (n) => SortedMultiset.of(1, 1, n),
  'a view': (n) => SortedMap.of([1, { n }], [2, ++calls]).headMap(2),
  'a map in an array': (n) => [SortedMap.from([[{ n }, 0]], { compare: () => 0 })],
  'a set in an array': (n) => [SortedSet.from([{ n }], { compare: tied })],
  'a history in an array': (n) => [UndoHistory.of({ n }).push(0)],
  'a class with equals': (n) => new Money(n),
};

function tied() {
  return 0;
}
