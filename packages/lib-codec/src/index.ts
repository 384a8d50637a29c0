export { createCodec } from './codec.js';

export type { Codec, CodecOptions } from './codec.js';
