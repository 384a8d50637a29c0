import type { Envelope } from './envelope.js';
import { expectCount, expectFields, expectList, unexpected } from './expect.js';
import { fingerprint } from './fingerprint.js';
import { FORMAT, VERSION, type Contents } from './format.js';

// A journal's text says where in its line it comes, and ends with the fingerprint of all before.

export interface Heading {
  /** How many texts there are before this one, back to a whole one. */
  readonly index: number;
  /** The sum of the text before. A whole text has none. */
  readonly after?: string;
  /** Runs of records that no later text will use, each as its start and its end. */
  readonly forget?: number[];
}

export interface Seal extends Heading {
  readonly sum: string;
}

const SUM_FIELD = ',"sum":';

export function seal(journal: Heading, { root, records }: Contents): [text: string, seal: Seal] {
  const json = JSON.stringify({ format: FORMAT, version: VERSION, journal, root, records });
  const sum = fingerprint(json, json.length - 1);
  return [`${json.slice(0, -1)}${SUM_FIELD}"${sum}"}`, { ...journal, sum }];
}

/** The seal of `text`, once it is checked, or `undefined` if no journal wrote it. */
export function sealOf(text: string, envelope: Envelope): Seal | undefined {
  const { journal, sum } = envelope;
  if (journal === undefined && sum === undefined) return undefined;
  const heading = expectFields(journal, '"journal"', ['index', 'after', 'forget']);
  if (typeof sum !== 'string') throw unexpected('"sum" to be a string', sum);
  // The second try is for a text that was laid out anew on its way here.
  if (sum !== sumOf(text) && sum !== sumOf(JSON.stringify(envelope))) {
    throw new Error('the text is damaged: it does not match its fingerprint.');
  }
  const index = expectCount(heading.index, '"index"');
  const forget = heading.forget === undefined ? undefined : runsOf(heading.forget);
  return { ...heading, index, forget, sum };
}

function runsOf(saved: unknown): number[] {
  const runs = expectList(saved, '"forget"', 2).map((id) => expectCount(id, 'a record to forget'));
  if (runs.some((id, i) => id <= runs[i - 1])) throw unexpected('"forget" to ascend', runs);
  return runs;
}

function sumOf(text: string): string {
  return fingerprint(text, text.lastIndexOf(SUM_FIELD));
}
