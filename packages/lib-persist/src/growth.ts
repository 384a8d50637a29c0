import { brandOf } from '#core/support/brand.js';
import { STEPS } from '#core/support/protocol.js';
import { isHistory, isPlain } from './shapes.js';

/** The characters that a log may always have besides its whole text. */
const SLACK = 16_000;

/**
 * The changes that a log may have, as a share of its whole text. During a run of edits it is large,
 * so that folding adds little to each. But a change is slower to read than its share of a whole
 * text, so a tab at rest folds sooner, for the sake of the next opening.
 */
const SHARES = { busy: 1 / 2, resting: 1 / 32 };

export type Pace = keyof typeof SHARES;

/** How far a log has come from its whole text, which tells when to fold it. */
export class Growth {
  readonly #whole: number;
  readonly #first: unknown;
  readonly #changes: number;

  constructor(whole: { readonly length: number }, first: unknown, changes = 0) {
    this.#whole = whole.length;
    this.#first = first;
    this.#changes = changes;
  }

  with(change: string): Growth {
    return new Growth({ length: this.#whole }, this.#first, this.#changes + change.length);
  }

  /** For a log whose fold has failed: the next is due as if this one were all a whole text. */
  excused(state: unknown): Growth {
    return new Growth({ length: this.#whole + this.#changes }, state);
  }

  isFoldDue(state: unknown, pace: Pace): boolean {
    if (this.#changes > SLACK + this.#whole * SHARES[pace]) return true;
    if (this.#whole < SLACK) return false;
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
