/** Control characters that no text holds. UTF-32, and most UTF-16 with no mark, are full of NULs. */
// eslint-disable-next-line no-control-regex
const BINARY = /[\0-\x06\x0e-\x19]/;

/** Reads UTF-8, or UTF-16 with a byte-order mark. Anything else throws, as a guess would misread it. */
export function decode(bytes: Buffer): string {
  const encoding = { fffe: 'UTF-16LE', feff: 'UTF-16BE' }[bytes.toString('hex', 0, 2)] ?? 'UTF-8';
  const text = new TextDecoder(encoding).decode(bytes);
  if (BINARY.test(text)) {
    throw new Error('not text, or neither UTF-8 nor UTF-16 with a byte-order mark');
  }
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch (cause) {
    const line = text.slice(0, text.indexOf('\ufffd')).split(/\r\n?|\n/).length;
    throw new Error(`line ${line} is not valid ${encoding}; save the file as UTF-8`, { cause });
  }
}
