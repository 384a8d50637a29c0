type Same<A, B> =
  (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

/** `typeOf(value).is<T>()` compiles only if the type is exactly `T`: no wider, no narrower, not `any`. */
export declare function typeOf<Actual>(value: Actual): {
  is<Expected>(...mismatch: Same<Actual, Expected> extends true ? [] : [actual: Actual]): void;
};

// @ts-expect-error The check must be able to fail.
typeOf(JSON.parse('1')).is<number>();
// @ts-expect-error Likewise for a narrower type.
typeOf([1 as const]).is<number[]>();
