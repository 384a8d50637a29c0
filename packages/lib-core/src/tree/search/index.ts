import { isNatural } from '../../order/direction.js';
import { leadOf } from '../../order/lead.js';
import { isNaturalKey } from '../../order/natural.js';
import type { Comparator } from '../../order/types.js';
import type { Node } from '../node.js';
import type { Spot } from '../spot.js';
import {
  seekArray,
  seekByComparator,
  seekByField,
  seekDate,
  seekWithChecks,
} from './comparator.js';
import { seekNumber } from './numbers.js';
import { BEFORE_TIES, type Search, type Ties } from './search.js';
import { seekString } from './strings.js';

export { AT_TIE, BEFORE_TIES, PAST_TIES, type Ties } from './search.js';

// These functions are kept small, so that an engine inlines them all into the public method.

/** The `Search` for any value at all. */
export function seek<K, V>(
  root: Node<K, V>,
  key: unknown,
  compare: Comparator<K>,
  ties: Ties,
  caller?: string,
): Spot<K, V> {
  const search = isNatural(compare)
    ? naturalSearch(root, key, ties)
    : customSearch(root, key, compare);
  return (search as Search<K>)(root, key as K, compare, ties, caller);
}

function customSearch<K>(root: Node<K, unknown>, key: unknown, compare: Comparator<K>): unknown {
  if (key === undefined || root.size === 0) return seekWithChecks;
  return leadOf(compare) ? seekByField : seekByComparator;
}

function naturalSearch(root: Node<unknown, unknown>, key: unknown, ties: Ties): unknown {
  if (root.size === 0 || ties === BEFORE_TIES) return seekWithChecks;
  // The keys of a tree in natural order are all of one kind.
  const sample = root.isLeaf ? root.keys[0] : root.key;
  if (typeof key === 'number' && typeof sample === 'number' && key === key) return seekNumber;
  if (typeof key === 'string' && typeof sample === 'string') return seekString;
  if (Array.isArray(key) && Array.isArray(sample) && isNaturalKey(key)) return seekArray;
  return key instanceof Date && sample instanceof Date && isNaturalKey(key.getTime())
    ? seekDate
    : seekWithChecks;
}
