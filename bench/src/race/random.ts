export function times<T>(count: number, make: (index: number) => T): T[] {
  const made: T[] = [];
  for (let index = 0; index < count; index++) made.push(make(index));
  return made;
}

/** A seeded xorshift generator, so that every contender meets the same inputs. */
export function dice(): (limit: number) => number {
  let state = 0x2545f491;
  return (limit) => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (state >>> 1) % limit;
  };
}

/** Deals `count` different numbers below `size` in random order, each time from the full deck. */
export function deck(size: number): (count: number) => number[] {
  const cards = times(size, (i) => i);
  const below = dice();
  return (count) =>
    times(count, (i) => {
      const j = i + below(size - i);
      const card = cards[j];
      cards[j] = cards[i];
      return (cards[i] = card);
    });
}
