import type { Codec } from 'sortwood/codec';
import { badArgument } from '#core/support/arguments.js';

const METHODS = ['stringify', 'parse', 'replacer', 'reviver'] as const;

export function checkCodec(codec: Codec, caller: string): void {
  if (METHODS.some((method) => typeof codec?.[method] !== 'function')) {
    throw badArgument(caller, 'a codec, from createCodec', codec);
  }
}
