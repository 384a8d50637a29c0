import { contentsOf } from '../support/contents.js';
import type { Window } from './window.js';

/** Keeps a window where only this copy of the library can reach it, and its contents in view. */
export abstract class Holder<K, V> {
  readonly #window: Window<K, V>;
  protected readonly contents: object;

  constructor(window: Window<K, V>) {
    this.#window = window;
    this.contents = contentsOf(this);
  }

  abstract [Symbol.iterator](): Iterator<unknown>;

  static windowOf<K, V>(holder: Holder<K, V>): Window<K, V> {
    return holder.#window;
  }

  /** The window of a collection or view made by this copy of the library. */
  static ownWindow<K, V>(value: unknown): Window<K, V> | undefined {
    return #window in Object(value) ? (value as Holder<K, V>).#window : undefined;
  }
}

export const { windowOf, ownWindow } = Holder;
