import type { PinnedStep, Step } from '#core/support/protocol.js';
import { SortedMap } from 'sortwood';
import { merge } from 'sortwood/merge';

/**
 * The states of a history and the steps between them. Step k leads from state k - 1 to state k,
 * unless it is pinned: an outside change has altered one of those, so the step keeps its own ends.
 *
 *     states   a ── b ── c        absorb(B)     a ┄┄ B ┄┄ c
 *     pins                                       a→b  b→c
 *
 * The states beyond a pin lack the outside change until a move carries it there.
 */
export interface Line<S> {
  /** Keyed by consecutive numbers. The first rises as old steps go, so none is ever renumbered. */
  readonly steps: SortedMap<number, Step<S>>;
  readonly pins: SortedMap<number, PinnedStep<S>>;
}

export function lineOf<S>(steps: readonly Step<S>[]): Line<S> {
  return { steps: SortedMap.fromSorted(steps.entries()), pins: SortedMap.empty() };
}

/** Alters the state at `key`, and with it any step on either side that is not pinned. */
export function amended<S>({ steps, pins }: Line<S>, key: number, state: S): Line<S> {
  return { steps: steps.set(key, { state, label: steps.get(key)!.label }), pins };
}

/** Alters the state at `key`, and neither of the steps beside it. */
export function absorbed<S>(line: Line<S>, key: number, state: S): Line<S> {
  const { steps } = line;
  if (Object.is(state, steps.get(key)!.state)) return line;
  let { pins } = line;
  for (const step of [key, key + 1]) {
    const [from, to] = [steps.get(step - 1), steps.get(step)];
    if (from && to && !pins.has(step))
      pins = pins.set(step, { before: from.state, after: to.state });
  }
  return amended({ steps, pins }, key, state);
}

/**
 * Carries outside changes from the state at `from` to that at `to`, so that no step between them is
 * pinned. Each such step is thus recorded afresh from what it really did: if it kept its old ends,
 * crossing it again could overwrite the outside value that has just won a conflict.
 */
export function carried<S>(line: Line<S>, from: number, to: number): Line<S> {
  const isBack = to < from;
  while (line.pins.size > 0) {
    const { steps, pins } = line;
    const pin = isBack ? pins.floorEntry(from) : pins.higherEntry(from);
    if (!pin || (isBack ? pin[0] <= to : pin[0] > to)) break;
    const [key, { before, after }] = pin;
    const [near, far, base, goal] = isBack
      ? [key, key - 1, after, before]
      : [key - 1, key, before, after];
    const { state } = steps.get(near)!;
    const reached = absorbed(line, far, Object.is(state, base) ? goal : merge(base, state, goal));
    line = { steps: reached.steps, pins: reached.pins.delete(key) };
  }
  return line;
}

/** Lets go of everything after the state at `key`. */
export function upTo<S>({ steps, pins }: Line<S>, key: number): Line<S> {
  return { steps: steps.deleteRange({ gt: key }), pins: pins.deleteRange({ gt: key }) };
}

export function withoutOldest<S>({ steps, pins }: Line<S>): Line<S> {
  const [oldest, rest] = steps.pollFirst();
  return { steps: rest, pins: pins.delete(oldest![0] + 1) };
}
