// A proxy over a frozen target may answer freely only for an accessor.
const TARGET: object = /* @__PURE__ */ Object.freeze({
  get list(): unknown {
    return undefined;
  },
});

/** A class, so that each value pays for one small handler and no closure. */
class Lister implements ProxyHandler<object> {
  declare private readonly source: Iterable<unknown>;

  constructor(source: Iterable<unknown>) {
    this.source = source;
  }

  get(target: object, property: string | symbol): unknown {
    return property === 'list' ? Array.from(this.source) : Reflect.get(target, property);
  }
}

/**
 * Makes the one public property of a value whose state is otherwise private: a frozen object whose
 * `list` spreads `source` on demand. It is there for other people's tools. Deep comparisons read
 * the contents however the value was built, shallow ones see a different object on each value,
 * `structuredClone` refuses it, and mutation checks skip it. An own accessor would do the same, but
 * is many times slower to create.
 */
export function contentsOf(source: Iterable<unknown>): object {
  return new Proxy(TARGET, new Lister(source));
}
