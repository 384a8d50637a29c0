/** The method by which Node's `console.log` lets a value print itself. */
export const INSPECT: unique symbol = /* @__PURE__ */ Symbol.for('nodejs.util.inspect.custom');

export interface InspectOptions {
  readonly maxArrayLength?: number | null;
  readonly breakLength?: number;
}

export type Inspect = (value: unknown, options: object) => string;

/** `Name(size) { item, item }`, an item a line if it is longer than `width`. */
export function braces(name: string, size: number, items: string[], width = Infinity): string {
  if (items.length === 0) return `${name}(${size}) {}`;
  const line = `${name}(${size}) { ${items.join(', ')} }`;
  if (width === Infinity || (line.length <= width && !line.includes('\n'))) return line;
  return `${name}(${size}) {\n  ${items.join(',\n').replaceAll('\n', '\n  ')}\n}`;
}

/** The values being printed, further up the stack. `toString` has no argument to pass them in. */
const printing = /* @__PURE__ */ new Set<object>();

/** Runs `print`, unless `value` has been reached from within itself. */
export function unlessCircular(value: object, print: () => string): string {
  if (printing.has(value)) return '[Circular]';
  printing.add(value);
  try {
    return print();
  } finally {
    printing.delete(value);
  }
}
