/** One line of the ledger. */
export interface Entry {
  readonly id: number;
  /** As YYYY-MM-DD, so that text order is date order. */
  readonly date: string;
  readonly title: string;
  /** Negative for money out. Whole cents keep sums exact however they are grouped. */
  readonly cents: number;
  /** Only the server sets this. */
  readonly cleared?: true;
}

/** Both ends are included, and an empty string is an open end. */
export interface DateRange {
  readonly from: string;
  readonly to: string;
}

export const ALL_DATES: DateRange = { from: '', to: '' };
export const LAST_DATE = '9999-12-31';

/** Two tabs may add an entry at once, so the next free number will not do. */
export function newId(): number {
  return Date.now() * 1000 + Math.floor(Math.random() * 1000);
}

export function isEntry(value: unknown): value is Entry {
  const { id, date, title, cents } = Object(value) as Record<string, unknown>;
  return (
    Number.isSafeInteger(id) &&
    Number.isSafeInteger(cents) &&
    typeof title === 'string' &&
    typeof date === 'string' &&
    /^\d{4}-(0[1-9]|1[0-2])-(0[1-9]|[12]\d|3[01])$/.test(date)
  );
}

export function sameEntry(a: Entry, b: Entry): boolean {
  return a.date === b.date && a.title === b.title && a.cents === b.cents && a.cleared === b.cleared;
}

/** The cents in an amount such as `-1,250.5`, or `undefined` if the text is no amount. */
export function parseCents(text: string): number | undefined {
  const match = /^([-−+]?)(\d{1,7}|\d{1,3},\d{3}|\d,\d{3},\d{3})(?:\.(\d{1,2}))?$/.exec(
    text.trim(),
  );
  if (!match) return undefined;
  const [, sign, whole, fraction = ''] = match;
  const cents = Number(whole.replaceAll(',', '') + fraction.padEnd(2, '0'));
  return cents > 0 && (sign === '-' || sign === '−') ? -cents : cents;
}
