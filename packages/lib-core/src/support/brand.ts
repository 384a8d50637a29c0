/** Registered, so that the ESM and CommonJS copies of the library know each other's values. */
export const BRAND: unique symbol = /* @__PURE__ */ Symbol.for('sortwood.brand');

export type Family = 'SortedMap' | 'SortedSet' | 'SortedMultiset';

export type Brand = Family | `${Family}View` | 'UndoHistory';

/** Which of the library's values this is, from any copy of the library; `undefined` for any other. */
export function brandOf(value: unknown): Brand | undefined {
  return typeof value === 'object' ? (value as { [BRAND]?: Brand } | null)?.[BRAND] : undefined;
}

/**
 * Puts `statics` on a function called `name`, with an `is` and an `instanceof` that go by brand.
 * It is a function because test runners accept nothing else in `toBeInstanceOf`.
 */
export function defineFactory<Factory>(
  name: Brand,
  statics: Omit<Factory, 'is' | typeof Symbol.hasInstance>,
): Factory {
  const is = (value: unknown): boolean => brandOf(value) === name;
  function factory(): never {
    throw new TypeError(
      `${name} is not a constructor. Use ${name}.of or another of its factories.`,
    );
  }
  return Object.defineProperties(Object.assign(factory, statics, { is }), {
    name: { value: name },
    [Symbol.hasInstance]: { value: is },
  }) as Factory;
}
