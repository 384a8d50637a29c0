import { expectFields, unexpected } from './expect.js';
import type { Outline } from './format.js';

// Typed arrays and their kin, to and from records.

declare function btoa(bytes: string): string;
declare function atob(base64: string): string;

export type Binary = ArrayBuffer | ArrayBufferView;

const NAMES =
  /^(ArrayBuffer|DataView|((Int|Uint)(8|16|32)|Uint8Clamped|Float(16|32|64)|Big(Int|Uint)64)Array)$/;
/** Few enough to pass as the arguments of one call. */
const CHUNK = 4096;

export function isBinary(className: unknown): className is string {
  return typeof className === 'string' && NAMES.test(className);
}

export function outlineBytes(name: string, value: Binary): Outline {
  const data = base64Of(value);
  return { parts: [], isNew: true, stepTo: String, record: () => ['Bytes', { name, data }] };
}

/** Of a view's own bytes: the rest of its buffer may be a pool that holds anything. */
export function base64Of(value: Binary): string {
  const bytes = ArrayBuffer.isView(value)
    ? new Uint8Array(value.buffer, value.byteOffset, value.byteLength)
    : new Uint8Array(value);
  let text = '';
  for (let i = 0; i < bytes.length; i += CHUNK) {
    text += Reflect.apply(String.fromCharCode, null, bytes.subarray(i, i + CHUNK));
  }
  return btoa(text);
}

export function loadBytes(saved: unknown): Binary {
  const { name, data } = expectFields(saved, 'the body', ['name', 'data']);
  if (!isBinary(name)) throw unexpected('the name of a typed array', name);
  const { buffer } = bytesOf(data);
  if (name === 'ArrayBuffer') return buffer;
  const View = Reflect.get(globalThis, name) as Uint8ArrayConstructor | undefined;
  if (!View) throw new Error(`this runtime has no ${name}.`);
  if (buffer.byteLength % (View.BYTES_PER_ELEMENT ?? 1) !== 0) {
    throw new Error(`a ${name} cannot have ${buffer.byteLength} bytes.`);
  }
  return new View(buffer);
}

function bytesOf(data: unknown): Uint8Array<ArrayBuffer> {
  // Engines differ in what else `atob` lets pass.
  if (typeof data !== 'string' || data.length % 4 !== 0 || !/^[A-Za-z\d+/]*={0,2}$/.test(data)) {
    throw unexpected('bytes in base64', data);
  }
  const text = atob(data);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return bytes;
}
