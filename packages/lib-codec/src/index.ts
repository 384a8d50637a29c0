export { createCodec } from './codec.js';

export type { Codec, CodecOptions } from './codec.js';
export type { Journal, WriteOptions } from './journal.js';
export type { CodecType } from './types.js';
