import { weigh } from './weight.js';

/** The characters, and the texts, that a log may always have besides its whole text. */
const SLACK = { characters: 16_000, texts: 32 };

/**
 * The characters of whole text that pay for one more change. A change takes as long to read as
 * thousands of them, and as much memory to hold. A tab at rest folds early, for the sake of the next
 * opening. A busy one waits, so that folding adds little to each edit.
 */
const PRICES = { busy: 8000, resting: 50_000 };

export type Pace = keyof typeof PRICES;

/** How far a log has come from its whole text, which tells when to fold it. */
export class Growth {
  readonly #whole: number;
  readonly #weight: number;
  readonly #characters: number;
  readonly #texts: number;

  private constructor(whole: number, weight: number, characters = 0, texts = 0) {
    this.#whole = whole;
    this.#weight = weight;
    this.#characters = characters;
    this.#texts = texts;
  }

  /** For a log that is one text, which has the length `whole` and holds `state`. */
  static from(whole: number, state: unknown): Growth {
    return new Growth(whole, whole < SLACK.characters ? 0 : weigh(state));
  }

  with(change: string): Growth {
    return new Growth(this.#whole, this.#weight, this.#characters + change.length, this.#texts + 1);
  }

  /** For a log whose fold has failed: the next is due as if this one were all a whole text. */
  excused(state: unknown): Growth {
    return Growth.from(this.#whole + this.#characters, state);
  }

  isFoldDue(state: unknown, pace: Pace): boolean {
    if (this.#characters > SLACK.characters + this.#whole) return true;
    if (this.#texts > SLACK.texts + this.#whole / PRICES[pace]) return true;
    // A short change can remove most of the state, and leave a whole text that is mostly waste.
    const tolerated = Math.max(this.#weight / 3, this.#whole / 200);
    return this.#weight > 0 && this.#weight - weigh(state) > tolerated;
  }
}
