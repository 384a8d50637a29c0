import { badArgument, checkFunction, checkOptions } from '#core/support/arguments.js';
import { brandOf } from '#core/support/brand.js';
import { reasonOf } from '#core/support/show.js';
import { expectFields, isFields, unexpected } from './expect.js';
import type { Outline, Resolve } from './format.js';
import type { KeyBudget } from './key-budget.js';

/**
 * How to save one type of value. Its values are taken to be immutable.
 *
 * @example
 * const pattern: CodecType<RegExp> = {
 *   is: (value) => value instanceof RegExp,
 *   save: (value) => [value.source, value.flags],
 *   load: ([source, flags]: string[]) => new RegExp(source, flags),
 * };
 * const codec = createCodec({ types: { pattern } });
 * codec.parse(codec.stringify([/oak/i])); // [/oak/i]
 */
export interface CodecType<Value = unknown> {
  /** Asked of each object, function and symbol but the library's own. The first type to say yes has it. */
  readonly is: ((value: unknown) => value is Value) | ((value: unknown) => boolean);
  /** Anything that the codec can save, values of other types included. */
  save(value: Value): unknown;
  /** The value again, from what `save` gave. Check that if the text is not your own. */
  load(data: never): Value;
}

const METHODS = ['is', 'save', 'load'] as const;

/** The types that a codec was given, to and from records. */
export class Types {
  readonly #types: [name: string, type: CodecType][];

  constructor(types: unknown = {}) {
    if (!isFields(types) || Symbol.iterator in types) {
      throw badArgument('createCodec', 'types to be an object of { is, save, load }', types);
    }
    this.#types = Object.entries(types as Record<string, CodecType>);
    for (const [name, type] of this.#types) {
      checkOptions(type, METHODS, `createCodec, in the type "${name}"`);
      for (const method of METHODS) {
        checkFunction(type[method], 'createCodec', `"${method}" of the type "${name}"`);
      }
    }
  }

  has(value: unknown): boolean {
    return this.#find(value) !== undefined;
  }

  /** The outline of `value`, if it is of one of the types. */
  outline(value: unknown, budget: KeyBudget): Outline | undefined {
    const found = this.#find(value);
    if (!found) return undefined;
    const [name, type] = found;
    const data = type.save(value);
    return {
      parts: [data],
      isNew: true,
      stepTo: () => `.<saved as ${name}>`,
      record(tokenOf) {
        budget.admit(data);
        return ['Type', { name, data: tokenOf(data) }];
      },
    };
  }

  load(saved: unknown, resolve: Resolve, budget: KeyBudget): unknown {
    const body = expectFields(saved, 'the body', ['name', 'data']);
    if (typeof body.name !== 'string') throw unexpected('the name of a type', body.name);
    const type = this.#types.find(([name]) => name === body.name)?.[1];
    const name = JSON.stringify(body.name);
    if (!type) throw new Error(`unknown type ${name}. Pass it to createCodec({ types }).`);
    const data = resolve(body.data);
    // `load` may walk its data as a comparator walks a key.
    budget.admit(data);
    try {
      return type.load(data as never);
    } catch (cause) {
      throw new Error(`the type ${name} cannot load its data: ${reasonOf(cause)}`, { cause });
    }
  }

  #find(value: unknown): [name: string, type: CodecType] | undefined {
    if (this.#types.length === 0 || !hasIdentity(value) || brandOf(value)) return undefined;
    return this.#types.find(([, type]) => type.is(value));
  }
}

export function hasIdentity(value: unknown): boolean {
  const type = typeof value;
  return type === 'object' ? value !== null : type === 'function' || type === 'symbol';
}
