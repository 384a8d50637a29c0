import type { Envelope } from './envelope.js';
import { expectCount, expectFields, unexpected } from './expect.js';
import { fingerprint } from './fingerprint.js';
import { FORMAT, VERSION, type Contents } from './format.js';

// A journal's text says where in its line it comes, and ends with the fingerprint of all before.

export interface Heading {
  /** How many texts there are before this one, back to a whole one. */
  readonly index: number;
  /** The sum of the text before. A whole text has none. */
  readonly after?: string;
}

export interface Seal extends Heading {
  readonly sum: string;
}

const SUM_FIELD = ',"sum":';

export function seal(journal: Heading, { root, records }: Contents): [text: string, sum: string] {
  const json = JSON.stringify({ format: FORMAT, version: VERSION, journal, root, records });
  const start = json.slice(0, -1);
  const sum = fingerprint(start);
  return [`${start}${SUM_FIELD}"${sum}"}`, sum];
}

/** The seal of `text`, once it is checked, or `undefined` if no journal wrote it. */
export function sealOf(text: string, envelope: Envelope): Seal | undefined {
  const { journal, sum } = envelope;
  if (journal === undefined && sum === undefined) return undefined;
  const heading = expectFields(journal, '"journal"', ['index', 'after']);
  if (typeof sum !== 'string') throw unexpected('"sum" to be a string', sum);
  // The second try is for a text that was laid out anew on its way here.
  if (sum !== sumOf(text) && sum !== sumOf(JSON.stringify(envelope))) {
    throw new Error('the text is damaged: it does not match its fingerprint.');
  }
  return { ...heading, index: expectCount(heading.index, '"index"'), sum };
}

function sumOf(text: string): string {
  return fingerprint(text.slice(0, text.lastIndexOf(SUM_FIELD)));
}
