import { unexpected } from './expect.js';
import type { Token } from './format.js';

/** Reading decimal digits takes more than linear time. */
const MAX_DIGITS = 100_000;

const CONSTANTS = /* @__PURE__ */ new Map<unknown, unknown>([
  ['undefined', undefined],
  ['NaN', NaN],
  ['Infinity', Infinity],
  ['-Infinity', -Infinity],
  ['-0', -0],
]);

/** The token of a value that has no record. */
export function scalarToken(value: unknown): Token {
  switch (typeof value) {
    case 'undefined':
      return ['undefined'];
    case 'bigint':
      return ['bigint', checkDigits(String(value))];
    case 'number':
      if (Object.is(value, -0)) return ['-0'];
      return Number.isFinite(value) ? value : [String(value)];
    default:
      return value as Token;
  }
}

/** The value of a token that is an array but no reference. */
export function scalarOf(token: unknown[]): unknown {
  const [name, digits] = token;
  if (token.length === 1 && CONSTANTS.has(name)) return CONSTANTS.get(name);
  if (token.length !== 2 || name !== 'bigint') {
    throw unexpected('a reference, a constant or a bigint in brackets', token);
  }
  if (typeof digits !== 'string' || !/^-?\d+$/.test(digits)) {
    throw unexpected('the digits of a bigint', digits);
  }
  return BigInt(checkDigits(digits));
}

function checkDigits(digits: string): string {
  if (digits.replace('-', '').length <= MAX_DIGITS) return digits;
  throw new Error(`a bigint is over the limit of ${MAX_DIGITS} digits.`);
}
