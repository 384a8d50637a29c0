import { brandOf } from './brand.js';
import { unlessCircular } from './print.js';

const LONGEST = 60;

/** A value as source text would spell it, as far as that is possible. Never throws. */
export function show(value: unknown): string {
  return spell(value, Infinity);
}

/** `show`, cut to a length that suits an error message. Quick, however large the value. */
export function showBriefly(value: unknown): string {
  const text = spell(value, LONGEST);
  return text.length > LONGEST ? `${text.slice(0, LONGEST)}…` : text;
}

/** Leaves parts out once the text is longer than `room`. */
function spell(value: unknown, room: number): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value === 'function') return `[function ${value.name}]`;
  if (Object.is(value, -0)) return '-0';
  if (typeof value !== 'object' || value === null) return String(value);
  try {
    return spellObject(value, room);
  } catch {
    // A getter or `toString` threw, or the value is a revoked proxy.
    return '[object]';
  }
}

function spellObject(value: object, room: number): string {
  if (Array.isArray(value)) {
    return unlessCircular(value, () => `[${spellParts(value.entries(), room)}]`);
  }
  if (isDate(value)) return value.toJSON() ?? 'Invalid Date';
  if (room < Infinity && brandOf(value)) return `[${brandOf(value)}]`;
  // An error names the class, or a Decimal would pass for the number that it prints as.
  const kind = room < Infinity ? Object.getPrototypeOf(value)?.constructor?.name : undefined;
  const name = !kind || kind === 'Object' ? '' : `${kind} `;
  const text = 'toString' in value ? String(value) : '[object ';
  if (!text.startsWith('[object ')) return name + text;
  const fields = Object.entries(value);
  if (fields.length === 0) return `${name}{}`;
  return unlessCircular(value, () => `${name}{ ${spellParts(fields, room)} }`);
}

function spellParts(parts: Iterable<[unknown, unknown]>, room: number): string {
  let text = '';
  for (const [name, part] of parts) {
    if (text.length > room) break;
    if (text) text += ', ';
    if (typeof name === 'string') text += `${name}: `;
    text += spell(part, room - text.length - 1);
  }
  return text;
}

/** Also true of a Date from another realm, such as Jest's sandbox. */
export function isDate(value: unknown): value is Date {
  if (typeof value !== 'object') return false;
  return value instanceof Date || Object.prototype.toString.call(value) === '[object Date]';
}

export function reasonOf(error: unknown): string {
  // Chromium's QuotaExceededError may have only a name.
  return error instanceof Error ? error.message || error.name : showBriefly(error);
}
