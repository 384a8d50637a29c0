import type { Codec, Journal } from 'sortwood/codec';

/** How much longer than its first text a log may grow, as a share of that text. */
const SLACK = 0.25;

/** Saves one version of a value after another, at the cost of their changes, each complete. */
export class TextLog {
  readonly #journal: Journal;
  #texts: readonly string[] = [];
  #room = 0;

  constructor(codec: Codec) {
    this.#journal = codec.journal();
  }

  /** Texts that give `value` when a new journal reads them in order. */
  write(value: unknown): readonly string[] {
    const text = this.#journal.write(value);
    if (text.length < this.#room) {
      this.#room -= text.length;
      return (this.#texts = [...this.#texts, text]);
    }
    const whole = this.#texts.length > 0 ? this.#journal.write(value, { whole: true }) : text;
    this.#room = whole.length * SLACK;
    return (this.#texts = [whole]);
  }
}

export function readLog(codec: Codec, texts: readonly string[]): unknown {
  const journal = codec.journal();
  return texts.reduce<unknown>((_, text) => journal.read(text), undefined);
}
