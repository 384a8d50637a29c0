import { createCodec } from 'sortwood/codec';

export const caseBlind = (a, b) => {
  const [x, y] = [a.toLowerCase(), b.toLowerCase()];
  return x < y ? -1 : x > y ? 1 : 0;
};
export const byRank = (a, b) => a.rank - b.rank;

export const codec = createCodec({ comparators: { caseBlind, byRank } });

export const reload = (state) => codec.parse(codec.stringify(state));

export const recordsOf = (state) => JSON.parse(codec.stringify(state)).records;

/** A text with these records, whose root is the last of them unless given. */
export function textOf(records, root = [records.length - 1]) {
  return JSON.stringify({ format: 'sortwood', version: 1, root, records });
}

export const range = (length, convert = (i) => i) => Array.from({ length }, (_, i) => convert(i));

/** `first`, and `count - 1` more versions, each made from the one before. */
export function line(first, count, edit) {
  const versions = [first];
  for (let i = 1; i < count; i++) versions.push(edit(versions.at(-1), i));
  return versions;
}

/** A fixed shuffle, for lists whose length is no multiple of 37. */
export const shuffled = (list) => list.map((_, i) => list[(i * 37 + 11) % list.length]);
