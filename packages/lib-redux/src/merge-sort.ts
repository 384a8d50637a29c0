import type { Comparator } from 'sortwood';

/** A stable sorted copy. Unlike the built-in sort, it lets the engine inline `compare`. */
export function mergeSort<T>(items: readonly T[], compare: Comparator<T>): T[] {
  const sorted = items.slice();
  sortInto(sorted, items.slice(), 0, items.length, compare);
  return sorted;
}

/** Both arrays come with the same items from `lo` up to `hi`, and `target` ends with them sorted. */
function sortInto<T>(
  target: T[],
  spare: T[],
  lo: number,
  hi: number,
  compare: Comparator<T>,
): void {
  if (hi - lo < 2) return;
  const middle = (lo + hi) >> 1;
  sortInto(spare, target, lo, middle, compare);
  sortInto(spare, target, middle, hi, compare);
  let left = lo;
  let right = middle;
  let to = lo;
  // Halves that are in order already, as a server's often are, cost one comparison.
  if (hi - lo < 16 || compare(spare[middle], spare[middle - 1]) < 0) {
    while (left < middle && right < hi) {
      target[to++] = compare(spare[right], spare[left]) < 0 ? spare[right++] : spare[left++];
    }
  }
  while (left < middle) target[to++] = spare[left++];
  while (right < hi) target[to++] = spare[right++];
}
