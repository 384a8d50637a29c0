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

/** As `textOf`, in version 2. */
export const newTextOf = (...args) => textOf(...args).replace('"version":1', '"version":2');

/** The text of a journal's `json` under a fingerprint that fits it, as the format describes. */
export function sealed(json) {
  const start = JSON.stringify({ ...json, sum: undefined }).slice(0, -1);
  const half = (seed, factor, shift) => {
    let hash = seed;
    for (let i = 0; i < start.length; i += 2) {
      hash = Math.imul(hash ^ start.charCodeAt(i) ^ (start.charCodeAt(i + 1) << 16), factor);
      hash ^= hash >>> shift;
    }
    return (hash >>> 0).toString(16).padStart(8, '0');
  };
  return `${start},"sum":"${half(1, 0x9e3779b1, 15)}${half(2, 0x85ebca6b, 13)}"}`;
}

/** Two journals that are in step, and a function that takes a state from the first to the second. */
export function pair(first, using = codec) {
  const [here, there] = [using.journal(), using.journal()];
  const send = (state, from = here, to = from === here ? there : here) => {
    const text = from.write(state);
    return { text, state: to.read(text) };
  };
  return { here, there, send, ...send(first) };
}

/** Overlapping ranges of `collection`, each far from the one before. */
export const scattered = (collection, count) =>
  range(count, (i) => {
    const half = collection.size >> 1;
    return collection.slice(half * Math.sin(i * i) ** 2, half * (1 + Math.sin(i ** 3) ** 2));
  });
