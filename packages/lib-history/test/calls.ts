import fc from 'fast-check';

export const limits = fc.constantFrom(0, 1, 2, 3, 5, Infinity);

/** Few states, so that pushes often repeat the present or come back to where a group began. */
export const states = fc.constantFrom(0, -0, 1, 2, NaN, undefined);

const maybe = (...values) => fc.constantFrom(undefined, ...values);
const steps = maybe(0, 1, 2, 7, Infinity);
const options = fc.record({
  label: maybe('a', 'b', ''),
  group: maybe('g', 'g', 'g', 0, null, NaN),
});

/** `[method, ...arguments]` */
export const calls = fc.array(
  fc.oneof(
    { weight: 10, arbitrary: fc.tuple(fc.constant('push'), states, options) },
    fc.tuple(fc.constant('replace'), states),
    { weight: 2, arbitrary: fc.tuple(fc.constantFrom('undo', 'redo'), steps) },
    fc.tuple(fc.constant('goTo'), fc.integer({ min: -2, max: 8 })),
    fc.constant(['clear']),
  ),
  { maxLength: 40, size: 'max' },
);
