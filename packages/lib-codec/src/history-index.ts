import { PINS, STEPS, type PinnedStep, type Step } from '#core/support/protocol.js';
import { SortedMap } from 'sortwood';
import type { UndoHistory } from 'sortwood/history';
import type { Transaction } from './transaction.js';

export type History = UndoHistory<unknown>;

export interface Maps {
  readonly steps: SortedMap<number, Step>;
  readonly pins: SortedMap<number, PinnedStep>;
}

/** The latest versions of one history. Where two journals take turns, each has a branch of its own. */
interface Tips {
  written?: History;
  read?: History;
}

/** The maps of `history`, or empty ones. */
export function mapsOf(history?: History): Maps {
  const own = history as { [STEPS]?: Maps['steps']; [PINS]?: Maps['pins'] } | undefined;
  return { steps: own?.[STEPS] ?? SortedMap.empty(), pins: own?.[PINS] ?? SortedMap.empty() };
}

/** The saved histories, indexed by the steps that their versions share. */
export class HistoryIndex {
  readonly #transaction: Transaction;
  readonly #tips = new WeakMap<Step, Tips>();

  constructor(transaction: Transaction) {
    this.#transaction = transaction;
  }

  /** `listed` has the number of each step that its record lists. */
  add(history: History, side: keyof Tips, listed: Iterable<number>): void {
    const tips = this.#tipsOf(history) ?? {};
    const { steps } = mapsOf(history);
    for (const key of listed) {
      const step = steps.get(key)!;
      if (this.#tips.has(step)) continue;
      this.#tips.set(step, tips);
      this.#transaction.onFailure(() => this.#tips.delete(step));
    }
    this.#transaction.assign(tips, side, history);
  }

  relatives(history: History): History[] {
    const { written, read } = this.#tipsOf(history) ?? {};
    return [written, read].filter((tip) => tip !== undefined);
  }

  /** Each step that this passes over is a new one, so it costs only the change. */
  #tipsOf(history: History): Tips | undefined {
    for (const step of mapsOf(history).steps.values()) {
      const tips = this.#tips.get(step);
      if (tips) return tips;
    }
    return undefined;
  }
}
