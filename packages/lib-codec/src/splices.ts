/** `removed` parts go from `at` in the old list, and `added` come from `from` in the new one. */
export interface Splice {
  readonly at: number;
  readonly removed: number;
  readonly from: number;
  readonly added: number;
}

/** How many parts in a row must agree before two lists count as back in step. */
const AGREEMENT = 4;
/** Up to this distance any two lengths are tried; beyond it, only equal ones, or one of 0. */
const NEARBY = 16;

/** How many parts of text `splices` take. */
export function lengthOf(splices: readonly Splice[]): number {
  return splices.reduce((length, { added }) => length + added + 2, 0);
}

/**
 * Splices that make `next` from `base`, both rows of `width` parts laid end to end. They are few
 * where the lists are alike, but not always the fewest, which would take more than O(n) to find.
 */
export function splicesOf(base: unknown[], next: unknown[], width: number): Splice[] {
  let [baseEnd, nextEnd] = [base.length, next.length];
  const agree = (i: number, j: number, count: number): boolean => {
    for (let k = 0; k < count; k++) if (!Object.is(base[i + k], next[j + k])) return false;
    return true;
  };
  const meet = (i: number, j: number): boolean =>
    i + AGREEMENT <= baseEnd && j + AGREEMENT <= nextEnd && agree(i, j, AGREEMENT);

  /** How far to go in each list to be in step again. */
  function gapAt(i: number, j: number): [removed: number, added: number] {
    for (let far = width; i + far < baseEnd || j + far < nextEnd; far += width) {
      for (let near = far; near >= 0; near -= far > NEARBY ? far : width) {
        if (meet(i + far, j + near)) return [far, near];
        if (meet(i + near, j + far)) return [near, far];
      }
    }
    return [baseEnd - i, nextEnd - j];
  }

  while (baseEnd > 0 && nextEnd > 0 && agree(baseEnd - width, nextEnd - width, width)) {
    baseEnd -= width;
    nextEnd -= width;
  }
  const splices: Splice[] = [];
  for (let at = 0, from = 0; at < baseEnd || from < nextEnd;) {
    if (at < baseEnd && from < nextEnd && agree(at, from, width)) {
      at += width;
      from += width;
      continue;
    }
    const [removed, added] = gapAt(at, from);
    splices.push({ at, removed, from, added });
    at += removed;
    from += added;
  }
  return splices;
}
