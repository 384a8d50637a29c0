/** Needs `--expose-gc` and `--allow-natives-syntax`. */
export function liveBytes(): number {
  // V8 compiles in the background, and a job in progress keeps alive the garbage that it has seen.
  new Function('%FinalizeOptimization()')();
  gc!();
  // The second pass takes what the first only unlinked.
  gc!();
  return process.memoryUsage().heapUsed;
}

/** What `make` returns, and the bytes it keeps alive beyond those that were alive before. */
export function weigh<T>(make: () => T): [made: T, bytes: number] {
  const before = liveBytes();
  const made = make();
  return [made, liveBytes() - before];
}
