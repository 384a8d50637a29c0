import { brandOf } from '#core/support/brand.js';
import { STEPS } from '#core/support/protocol.js';
import { isHistory, isPlain } from './shapes.js';

/** The characters, and the texts, that a log may always have besides its whole text. */
const SLACK = { characters: 16_000, texts: 32 };

/**
 * The characters of whole text that pay for one more change. A change takes as long to read as
 * thousands of them, so a tab at rest folds early, for the sake of the next opening. A busy one
 * waits, so that folding adds little to each edit.
 */
const PRICES = { busy: 1000, resting: 50_000 };

export type Pace = keyof typeof PRICES;

/** How far a log has come from its whole text, which tells when to fold it. */
export class Growth {
  readonly #whole: number;
  readonly #first: unknown;
  readonly #characters: number;
  readonly #texts: number;

  /** For a log whose whole text has the length `whole`, and holds the state `first`. */
  constructor(whole: number, first: unknown, characters = 0, texts = 0) {
    this.#whole = whole;
    this.#first = first;
    this.#characters = characters;
    this.#texts = texts;
  }

  with(change: string): Growth {
    return new Growth(this.#whole, this.#first, this.#characters + change.length, this.#texts + 1);
  }

  /** For a log whose fold has failed: the next is due as if this one were all a whole text. */
  excused(state: unknown): Growth {
    return new Growth(this.#whole + this.#characters, state);
  }

  isFoldDue(state: unknown, pace: Pace): boolean {
    if (this.#characters > SLACK.characters + this.#whole) return true;
    if (this.#texts > SLACK.texts + this.#whole / PRICES[pace]) return true;
    if (this.#whole < SLACK.characters) return false;
    // A short change can remove most of the state, and leave a whole text that is mostly waste.
    const before = weigh(this.#first);
    return before - weigh(state) > Math.max(before / 3, this.#whole / 200);
  }
}

/** The fewest characters that an entry is taken to need. */
const ENTRY = 4;

const weights = /* @__PURE__ */ new WeakMap<object, number>();

/** A low guess at the length of a value's text, which never looks inside a collection or array. */
function weigh(value: unknown): number {
  if (typeof value === 'string') return value.length;
  if (Array.isArray(value)) return value.length * ENTRY;
  if (ArrayBuffer.isView(value)) return value.byteLength;
  if (isHistory(value)) {
    const steps = value[STEPS];
    return Math.max(...[0, value.index, -1].map((index) => weigh(steps.at(index)![1].state)));
  }
  if (brandOf(value) || value instanceof Map || value instanceof Set) {
    return (value as { size: number }).size * ENTRY;
  }
  if (!isPlain(value)) return 0;
  if (!weights.has(value)) {
    const parts = Object.values(value).map(weigh);
    weights.set(
      value,
      parts.reduce((sum, part) => sum + part + ENTRY, 0),
    );
  }
  return weights.get(value)!;
}
