import { badArgument } from '#core/support/arguments.js';

/** The infinities pass, since "as far as it goes" is a fair thing to ask for. */
export function checkWhole(value: unknown, caller: string, name: string): asserts value is number {
  if (typeof value !== 'number') throw badArgument(caller, `${name} to be a number`, value);
  if (Math.trunc(value) !== value) {
    throw new RangeError(`${caller}: ${name} must be a whole number, got ${value}.`);
  }
}

export function checkCount(value: unknown, caller: string, name: string): asserts value is number {
  checkWhole(value, caller, name);
  if (value < 0) throw new RangeError(`${caller}: ${name} must be 0 or more, got ${value}.`);
}
