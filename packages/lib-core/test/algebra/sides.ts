import fc from 'fast-check';
import { MAP, resized } from '../support/families.js';
import { integers, KEY_KINDS } from '../support/keys.js';

/** The least `n` of any row, which leaves room for keys hidden before a view. */
export const FIRST = 5;

const run = (start, count, step = 1) => integers(FIRST + start, FIRST + start + count * step, step);

/** The places of `m` keys of mine and `n` of theirs. */
export const OVERLAPS = {
  'mine first': (m, n) => [run(0, m), run(m, n)],
  'theirs first': (m, n) => [run(n, m), run(0, n)],
  'touching at one key': (m, n) => [run(1, m), run(m, n)],
  alternating: (m, n) => [run(0, m, 2), run(1, n, 2)],
  interleaved: (m, n) => [run(0, m, 2), run(0, n, 3)],
  'spread over each other': (m, n) => [
    run(0, m, Math.ceil((n + 1) / (m + 1))),
    run(0, n, Math.ceil((m + 1) / (n + 1))),
  ],
  nested: (m, n) => [run(Math.max(n - m, 0) >> 1, m), run(Math.max(m - n, 0) >> 1, n)],
  'theirs in a gap of mine': (m, n) => [
    [...run(0, m >> 1), ...run((m >> 1) + n, m - (m >> 1))],
    run(m >> 1, n),
  ],
  identical: (m) => [run(0, m), run(0, m)],
};

export const VALUES = [0, 'a', NaN, undefined, -0, 'b'];

export const kinds = fc.constantFrom(...Object.keys(KEY_KINDS));

/** A `twin` of 1 gives keys that tie with those of 0; a `shift` changes every fourth value. */
export function rowsAt(family, places, { keyAt }, { twin = 0, shift = 0 } = {}) {
  const valueAt = (n) => VALUES[(n + (n % 4 === 0 ? shift : 0)) % VALUES.length];
  return places.map((n) => ({
    n,
    key: keyAt(n, twin),
    value: family === MAP ? valueAt(n) : undefined,
  }));
}

export function build(family, rows, compare, leafSize) {
  return resized(family.factory.from(rows.map(family.item), { compare }), leafSize);
}

/** Enough keys for a tree several levels deep. */
export const plenty = (leafSize) => (leafSize === 'default' ? 300 : 20 + 12 * leafSize);

/** The rows of two sides, of any sizes up to `most`, that overlap in one of the named ways. */
export function twoSides(family, most, overlaps = Object.keys(OVERLAPS)) {
  const size = fc.oneof(fc.nat(4), fc.nat(most), fc.integer({ min: most >> 1, max: most }));
  return fc
    .record({
      kindName: kinds,
      overlap: fc.constantFrom(...overlaps),
      m: size,
      n: size,
      twin: fc.nat(1),
      shift: fc.constantFrom(0, 0, 1, 4),
    })
    .map((drawn) => {
      const kind = KEY_KINDS[drawn.kindName];
      const [mine, theirs] = OVERLAPS[drawn.overlap](drawn.m, drawn.n);
      return {
        kind,
        mine: rowsAt(family, mine, kind),
        theirs: rowsAt(family, theirs, kind, drawn),
        [fc.toStringMethod]: () => JSON.stringify(drawn),
      };
    });
}
