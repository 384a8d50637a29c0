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

  /** `base` is the history that it was saved as a change from, if any. */
  add(history: History, side: keyof Tips, base?: History): void {
    const tips = this.#tipsOf(history) ?? {};
    for (const change of mapsOf(base).steps.diff(mapsOf(history).steps)) {
      if (change.type === 'delete' || this.#tips.has(change.value)) continue;
      this.#tips.set(change.value, tips);
      this.#transaction.onFailure(() => this.#tips.delete(change.value));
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
