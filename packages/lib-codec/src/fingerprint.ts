/**
 * 64 bits of `text` up to `end`, in hexadecimal: a slice would be slower to read. It catches
 * accidents, and is no defence against forgery.
 */
export function fingerprint(text: string, end = text.length): string {
  let a = 1;
  let b = 2;
  for (let i = 0; i < end; i += 2) {
    const word = text.charCodeAt(i) | (i + 1 < end ? text.charCodeAt(i + 1) << 16 : 0);
    a = Math.imul(a ^ word, 0x9e3779b1);
    a ^= a >>> 15;
    b = Math.imul(b ^ word, 0x85ebca6b);
    b ^= b >>> 13;
  }
  return [a, b].map((half) => (half >>> 0).toString(16).padStart(8, '0')).join('');
}
