import type { Comparator } from './types.js';

/** What a comparator is made of, if it first compares one field in natural order or its reverse. */
export interface Lead<K> {
  readonly select: (key: K) => unknown;
  /** -1 if the field descends. */
  readonly sign: number;
  /** Orders the keys whose fields tie. Its answers are checked. */
  readonly rest: Comparator<K>;
}

const LEAD: unique symbol = /* @__PURE__ */ Symbol();

export function leadOf<K>(compare: Comparator<K>): Lead<K> | undefined {
  return (compare as { [LEAD]?: Lead<K> })[LEAD];
}

export function withLead<K>(compare: Comparator<K>, lead: Lead<K>): Comparator<K> {
  return Object.assign(compare, { [LEAD]: lead });
}
