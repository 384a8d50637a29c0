import { checkBoolean, checkOptions } from '#core/support/arguments.js';
import { fingerprint } from './fingerprint.js';
import { Ledger, type Registry } from './ledger.js';
import { open, read } from './read.js';
import { seal, type Seal } from './seal.js';
import { write, Writer } from './write.js';

/** The options of a journal's `write`. */
export interface WriteOptions {
  /** Starts afresh: any journal can read the text, and both then let go of all that they held. */
  readonly whole?: boolean;
}

/**
 * A line of texts, each of which holds what changed since those before it. Two journals that have
 * written or read the same texts in the same order are in step, and either may write the next.
 * States are taken to be immutable. A call that throws leaves the journal as it was.
 */
export interface Journal {
  /**
   * The text of `state`: whole the first time, and then only what the journal has not yet written
   * or read. Throws as `stringify` does. O(d log n) for d changes, plus the width of each plain
   * object or array that changed.
   *
   * @example
   * const journal = createCodec().journal();
   * const ids = SortedSet.from(Array(10_000).keys());
   * journal.write(ids).length > 40_000; // true
   * journal.write(ids.delete(7)).length < 200; // true
   */
  readonly write: (state: unknown, options?: WriteOptions) => string;

  /**
   * The state that the writer of `text` had, which shares structure with the one before it. A text
   * of `stringify` counts as a whole one. Throws an `Error` that says so if the text is damaged,
   * repeated, out of order or from another line, or if one was missed. O(t log n), for a text of
   * length t.
   *
   * @example
   * const codec = createCodec();
   * const [here, there] = [codec.journal(), codec.journal()];
   * const texts = [here.write(['ash']), here.write(['oak'])];
   * there.read(texts[1]); // throws Error
   * texts.map(there.read); // [['ash'], ['oak']]
   */
  readonly read: (text: string) => unknown;
}

/** All that a journal holds. */
interface Line {
  readonly ledger: Ledger;
  /** Of each text, from the last whole one on. */
  readonly sums: string[];
  /** The other side's state, as far as this one knows. */
  lastRead?: unknown;
}

export function createJournal(registry: Registry): Journal {
  let current: Line | undefined;

  /** Runs `work` on a new line, or else on the current one, and keeps its outcome only if it ends. */
  function extend<T>(isWhole: boolean, work: (line: Line) => [result: T, seal: Seal]): T {
    const line = isWhole ? { ledger: new Ledger(true), sums: [] } : current!;
    const [result, { sum, forget }] = isWhole ? work(line) : line.ledger.attempt(() => work(line));
    if (forget) line.ledger.forget(forget);
    if (forget || isWhole) line.ledger.wides.settle();
    line.sums.push(sum);
    current = line;
    return result;
  }

  /** The records that neither side's state has any more. O(n), so it waits until it pays. */
  function unused(state: unknown, { ledger, sums, lastRead }: Line): number[] | undefined {
    if (sums.length === 0 || !ledger.wides.isBloated(ledger.values.length)) return undefined;
    const used = new Ledger(true);
    try {
      new Writer(registry, used).save([state, lastRead]);
    } catch {
      // Together they may be past a limit. What is forgotten too soon is only written again.
    }
    return ledger.runsNotIn(used);
  }

  return {
    write(state, options = {}) {
      checkOptions(options, ['whole'], 'journal.write');
      const { whole = false } = options;
      checkBoolean(whole, 'journal.write', 'whole');
      return extend(whole || !current, (line) => {
        const { ledger, sums } = line;
        const contents = write(state, new Writer(registry, ledger), 'journal.write', 'state');
        const heading = { index: sums.length, after: sums.at(-1), forget: unused(state, line) };
        return seal(heading, contents);
      });
    },

    read(text) {
      const [contents, found] = open(text, 'journal.read');
      const isWhole = !found?.index;
      const fault = !isWhole && misfit(found, current?.sums ?? []);
      if (fault) throw new Error(`journal.read: ${fault}`);
      return extend(isWhole, (line) => {
        line.lastRead = read(contents, registry, line.ledger, 'journal.read');
        return [line.lastRead, found ?? { index: 0, sum: fingerprint(text.trim()) }];
      });
    },
  };
}

/** Why a change cannot come after the texts that have `sums`, if it cannot. */
function misfit({ index, after, sum }: Seal, sums: string[]): string | undefined {
  if (index > sums.length) {
    const next = sums.length > 0 ? `change ${sums.length}` : 'a whole text';
    return `a text was missed, or is out of order: this is change ${index}, but ${next} must come next.`;
  }
  if (sums[index] === sum) return `the text is repeated: the journal already has change ${index}.`;
  if (index === sums.length && after === sums[index - 1]) return undefined;
  const cause =
    after === sums[index - 1]
      ? `both sides wrote change ${index} at once`
      : 'it follows other texts than this journal has, or a whole text was missed';
  return `the text is from another line: ${cause}. Write a whole text to get in step again.`;
}
