/**
 * Results by input, each kept only while its input lives and something else holds it too. So an
 * undo history does not pin a large result for every version, and nobody can tell that one has gone.
 */
export class LooseCache<R extends object> {
  private readonly refs = new WeakMap<object, { deref(): R | undefined }>();

  get(input: object): R | undefined {
    return this.refs.get(input)?.deref();
  }

  set(input: object, result: R): void {
    // Older React Native has no WeakRef.
    this.refs.set(
      input,
      typeof WeakRef === 'function' ? new WeakRef(result) : { deref: () => result },
    );
  }
}

/** The summary of this many entries is kept whatever it lists. */
const ALWAYS_SMALL = 256;

/** Summaries by input. One is kept as long as its input, unless it lists much of what it sums up. */
export class Summaries<R> {
  private readonly small = new WeakMap<object, R>();
  private readonly large = new LooseCache<R & object>();

  /** The summary of `input`, which has `size` entries. */
  get(input: object, size: number, compute: () => R): R {
    if (this.small.has(input)) return this.small.get(input) as R;
    const known = size > ALWAYS_SMALL && this.large.get(input);
    if (known) return known;
    const result = compute();
    if (isListing(result, size)) this.large.set(input, result);
    else this.small.set(input, result);
    return result;
  }
}

/** Whether `summary` has a member for at least one in 16 of many entries. */
function isListing<R>(summary: R, size: number): summary is R & object {
  if (size <= ALWAYS_SMALL || typeof summary !== 'object' || summary === null) return false;
  return countMembers(summary) * 16 >= size;
}

function countMembers(value: object): number {
  if (value instanceof Map || value instanceof Set) return value.size;
  return (value as Partial<ArrayLike<unknown>>).length ?? Object.keys(value).length;
}
