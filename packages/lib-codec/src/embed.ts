import { brandOf } from '#core/support/brand.js';
import { TEXT_FIELD } from '#core/support/protocol.js';
import { isFields } from './expect.js';
import type { Fields } from './format.js';
import type { Registry } from './ledger.js';
import { parse } from './read.js';
import type { Stringifier } from './stringifier.js';

// Inside other JSON, a collection, a history or a value of a registered type is
// `{ "$sortwood": text }`. As a string, the text is
// out of reach of whatever else the tool does to values. A field of the user's that has this name,
// with any number of dollars, gets one more on the way out and loses it on the way in.

const LOOKALIKE = /^\$+sortwood$/;

export function embed(
  holder: unknown,
  key: string,
  value: unknown,
  { types }: Registry,
  stringifier: Stringifier,
): unknown {
  // `JSON.stringify` has already called `toJSON`, but the holder still has the original. Some other
  // tools pass the original, and no holder.
  const held = (holder as Fields | undefined)?.[key];
  const isOurs = (candidate: unknown): unknown => brandOf(candidate) ?? types.has(candidate);
  const original = isOurs(held) ? held : value;
  const isSaved = isOurs(original);
  if (!key || (isSaved && held === undefined)) stringifier.begin();
  if (!isSaved) return renamed(value, (name) => `$${name}`);
  return { [TEXT_FIELD]: stringifier.part(original, key || 'state') };
}

export function extract(value: unknown, registry: Registry): unknown {
  if (!isFields(value) || !Object.hasOwn(value, TEXT_FIELD))
    return renamed(value, (name) => name.slice(1));
  if (Object.keys(value).length > 1) {
    throw new Error(`codec.reviver: an object with a "${TEXT_FIELD}" field has other fields too.`);
  }
  return parse(value[TEXT_FIELD], registry, 'codec.reviver');
}

function renamed(value: unknown, rename: (name: string) => string): unknown {
  if (!isFields(value) || !Object.keys(value).some((name) => LOOKALIKE.test(name))) return value;
  return Object.fromEntries(
    Object.entries(value).map(([name, field]) => [
      LOOKALIKE.test(name) ? rename(name) : name,
      field,
    ]),
  );
}
