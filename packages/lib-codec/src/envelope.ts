import { reasonOf } from '#core/support/show.js';
import { expectFields, expectList, isFields, unexpected } from './expect.js';
import { FORMAT, VERSION, type Contents } from './format.js';

export interface Envelope extends Contents {
  /** Only in a journal's text, and not yet checked. */
  readonly journal?: unknown;
  readonly sum?: unknown;
}

const FIELDS = ['format', 'version', 'root', 'records'];

/** Checks that `text` is JSON in a version of the format that this library reads. */
export function openEnvelope(text: string): Envelope {
  const json = parseJson(text.replace(/^\uFEFF/, ''));
  if (typeof json === 'string' && /^\W*format\W+sortwood/.test(json)) {
    throw new Error(
      "the text is a codec's, but was stringified twice. Store it as it is, or JSON.parse it first.",
    );
  }
  if (!isFields(json) || json.format !== FORMAT) {
    throw new Error(`the text is JSON, but not a codec's: it lacks "format": "${FORMAT}".`);
  }
  const { version } = json;
  if (Number.isInteger(version) && (version as number) > VERSION) {
    throw new Error(
      `the text has format version ${version}, which is newer than this library's ${VERSION}. ` +
        'Upgrade sortwood to open it.',
    );
  }
  if (version !== 1 && version !== 2) throw unexpected('format version 1 or 2', version);
  expectFields(json, 'the text', version === 1 ? FIELDS : [...FIELDS, 'journal', 'sum']);
  expectList(json.records, '"records"');
  return json as unknown as Envelope;
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (cause) {
    throw new Error(diagnose(text) ?? `the text is not valid JSON: ${reasonOf(cause)}`, { cause });
  }
}

/** Engines word their errors differently, and none of them names these causes. */
function diagnose(text: string): string | undefined {
  if (text.includes('"\0:\0')) {
    return 'the text looks like UTF-16 that was read as UTF-8. Decode it as UTF-16.';
  }
  const start = text.trimStart();
  if (start === '') return 'the text is empty, or was cut short.';
  return start.startsWith('{') && !closes(start) ? 'the text is cut short.' : undefined;
}

/** Whether the brace that `text` starts with is ever closed. */
function closes(text: string): boolean {
  let depth = 0;
  let isQuoted = false;
  for (let i = 0; i < text.length; i++) {
    const character = text[i];
    if (character === '\\') i++;
    else if (character === '"') isQuoted = !isQuoted;
    else if (isQuoted) continue;
    else if (character === '{') depth++;
    else if (character === '}' && --depth === 0) return true;
  }
  return false;
}
