import { show } from '../support/show.js';

/** What XML forbids, a terminal obeys, or turns the text around it back to front. */
const UNPRINTABLE = /[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\p{Bidi_Control}\ufffe\uffff]/gu;

/** A key as one line of harmless text. */
export function label(key: unknown): string {
  return show(key).replace(
    UNPRINTABLE,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}
