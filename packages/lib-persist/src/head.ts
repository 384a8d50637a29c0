import { showBriefly } from '#core/support/show.js';

const FORMAT = 1;
/** A journal's text ends with 16 digits and `"}`: the fingerprint of itself and those before it. */
const END = 18;

/** What a storage says of its texts. It is part of the saved format. */
export interface Head {
  readonly format: number;
  /** Drawn at the first write, so it tells a storage that was cleared and then used again. */
  readonly id: string;
  /** The application's own. */
  readonly version: number;
  /** How often a whole text has replaced the log. */
  readonly folds: number;
  /** The number of texts. */
  readonly length: number;
  /** Ties the head to its version and its texts. */
  readonly checksum: number;
}

/** The head once `text` is stored at `index`. */
export function headAfter(
  head: Head | undefined,
  version: number,
  index: number,
  text: string,
): Head {
  return {
    format: FORMAT,
    id: head?.id ?? Math.random().toString(36).slice(2, 12),
    version,
    folds: head ? head.folds + (index === 0 ? 1 : 0) : 0,
    length: index + 1,
    checksum: checksumOf(version, text),
  };
}

export function parseHead(text: string): Head {
  let head: Head | undefined;
  try {
    head = JSON.parse(text);
  } catch {
    // It is refused below.
  }
  if (head && head.format > FORMAT) {
    throw new Error(`The storage has format ${head.format}, which is newer than this library's.`);
  }
  const numbers = head && [head.version, head.folds, head.length - 1, head.checksum];
  if (head?.format === FORMAT && typeof head.id === 'string' && numbers?.every(isCount))
    return head;
  throw new Error(`The storage's head is damaged or not sortwood's: it is ${showBriefly(text)}.`);
}

export function isCount(value: number): boolean {
  return Number.isSafeInteger(value) && value >= 0;
}

/** 32-bit FNV-1a, over the version and then the UTF-16 code units at the text's end. */
export function checksumOf(version: number, text: string): number {
  let hash = Math.imul(0x811c9dc5 ^ version, 0x01000193);
  for (const unit of text.slice(-END)) hash = Math.imul(hash ^ unit.charCodeAt(0), 0x01000193);
  return hash >>> 0;
}
