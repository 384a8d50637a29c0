/**
 * An engine frees nothing that a `WeakRef` has pointed to until the running task ends. So in one
 * task, results are remembered only until their collections add up to this many entries.
 */
const ENTRIES_A_TASK = 100_000;

/**
 * Memoises `build`, whose result is as large as its collection, without keeping that result for as
 * long as the collection lives. The last result is kept, and any other for as long as someone else
 * holds it, so one selector can serve many lists.
 */
export function remember<
  C extends { readonly size: number },
  A extends unknown[],
  R extends object,
>(build: (collection: C, ...rest: A) => R): (collection: C, ...rest: A) => R {
  const results = new WeakMap<C, WeakRef<R>>();
  let last: { readonly collection: C; readonly result: R } | undefined;
  let spent = 0;

  return (collection, ...rest) => {
    const known = collection === last?.collection ? last.result : results.get(collection)?.deref();
    if (known) return known;
    const result = build(collection, ...rest);
    last = { collection, result };
    if (spent < ENTRIES_A_TASK && typeof WeakRef === 'function') {
      if (spent === 0) void Promise.resolve().then(() => (spent = 0));
      spent += collection.size + 1;
      results.set(collection, new WeakRef(result));
    }
    return result;
  };
}
