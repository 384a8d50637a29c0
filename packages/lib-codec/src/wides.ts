import { showBriefly } from '#core/support/show.js';
import { loadMap, loadSet, outlineBuiltin } from './builtins.js';
import { expectCount, expectFields, expectList, unexpected } from './expect.js';
import type { Fields, Outline, Resolve } from './format.js';
import type { Ledger } from './ledger.js';
import { lengthOf, splicesOf, type Splice } from './splices.js';
import { ROOM, type Wide, type WideIndex, type WideKind } from './wide-index.js';

// Built-in containers with many members, which a journal saves as splices of one another.

const WIDE = 64;
/** A member of a hash table takes about as much memory as this many of an array. */
const HASHED = 8;

interface Shape {
  /** How many parts a member has. */
  readonly width: number;
  size(value: never): number;
  parts(value: never): unknown[];
  make(parts: unknown[]): object;
}

const size = (value: { size: number }): number => value.size;

const FIELDS: Shape = {
  width: 2,
  size: (value: Fields) => Object.keys(value).length,
  parts(value: Fields) {
    const parts: unknown[] = [];
    for (const name of Object.keys(value)) parts.push(name, value[name]);
    return parts;
  },
  make: (parts) => Object.setPrototypeOf(bareObject(parts), Object.prototype),
};

const SHAPES: Record<WideKind, Shape> = {
  Array: {
    width: 1,
    size: ({ length }: []) => length,
    parts: (list) => list,
    make: (list) => list,
  },
  Set: { width: 1, size, parts: (set: Set<unknown>) => [...set], make: loadSet },
  Map: { width: 2, size, parts: (map: Map<unknown, unknown>) => [...map].flat(), make: loadMap },
  Object: FIELDS,
  NullObject: { ...FIELDS, make: bareObject },
};

/** With no prototype, `__proto__` is a field like any other. */
function bareObject(parts: unknown[]): Fields {
  const fields: Fields = Object.create(null);
  for (let i = 0; i < parts.length; i += 2) {
    const name = parts[i];
    if (typeof name !== 'string') throw unexpected('the name of a field', name);
    if (name in fields) throw new Error(`the field ${showBriefly(name)} is there twice.`);
    fields[name] = parts[i + 1];
  }
  return fields;
}

export function isWide(kind: unknown, value: unknown): kind is WideKind {
  return (
    Object.hasOwn(SHAPES, kind as string) && SHAPES[kind as WideKind].size(value as never) >= WIDE
  );
}

export function wideOf(kind: WideKind, value: object): Wide {
  const shape = SHAPES[kind];
  const weight = shape.size(value as never) * (kind === 'Array' ? 1 : HASHED);
  return { kind, weight, parts: () => shape.parts(value as never) };
}

export function outlineWide(kind: WideKind, value: object, index: WideIndex): Outline {
  const full = outlineBuiltin(kind, value);
  const wide = wideOf(kind, value);
  const parts = wide.parts();
  const [base, splices = []] = nearest(wide, parts, index) ?? [];
  const added = splices.map(({ from, added }) => parts.slice(from, from + added));
  const fresh = added.flat();
  return {
    // The room may be gone by the time of the record, but then all the other parts are the base's.
    parts: base ? fresh : full.parts,
    stepTo: (i) => full.stepTo(base ? full.parts.indexOf(fresh[i]) : i),
    record(tokenOf, id) {
      const from = base && index.hasRoomFor(wide, base) ? base : undefined;
      index.add(id, wide, from);
      if (!from) return full.record(tokenOf, id);
      const edits = splices.map(({ at, removed }, i) => [at, removed, ...added[i].map(tokenOf)]);
      return ['Splice', { base: from.id, edits }];
    },
  };
}

/** The saved relative that takes the least text to make `wide` from, if that is under half of it. */
function nearest(
  { kind }: Wide,
  parts: unknown[],
  index: WideIndex,
): [base: Wide & { id: number }, splices: Splice[]] | undefined {
  for (const relatives of index.relatives(kind, parts)) {
    const [best] = relatives
      .map((base) => ({ base, splices: splicesOf(base.parts(), parts, SHAPES[kind].width) }))
      .sort((a, b) => lengthOf(a.splices) - lengthOf(b.splices));
    if (best && lengthOf(best.splices) < parts.length / 2) return [best.base, best.splices];
  }
  return undefined;
}

export function loadSplice(saved: unknown, resolve: Resolve, ledger: Ledger): object {
  const body = expectFields(saved, 'a splice', ['base', 'edits']);
  ledger.at(body.base, 'the base of a splice');
  const base = ledger.wides.at(body.base);
  if (!base) throw new Error(`the base of a splice is no container of ${WIDE} or more members.`);
  const { width, make } = SHAPES[base.kind];
  const old = base.parts();
  const parts: unknown[] = [];
  let next = 0;
  for (const edit of expectList(body.edits, '"edits"')) {
    const [start, count, ...tokens] = expectList(edit, 'an edit');
    const at = expectCount(start, 'the place of an edit');
    const removed = expectCount(count, 'what an edit removes');
    const isAligned = [at, removed, tokens.length].every((length) => length % width === 0);
    if (at < next || at + removed > old.length || !isAligned) {
      throw new Error(`an edit does not fit its base: ${showBriefly(edit)}.`);
    }
    while (next < at) parts.push(old[next++]);
    for (const token of tokens) parts.push(resolve(token));
    next += removed;
  }
  while (next < old.length) parts.push(old[next++]);

  // `slice` leaves behind the spare capacity that pushing made.
  const value = make(parts.slice());
  const wide = wideOf(base.kind, value);
  if (!ledger.wides.hasRoomFor(wide, base)) {
    throw new Error(`the splices copy past the limit of ${ROOM} values beyond those earned.`);
  }
  ledger.wides.add(ledger.values.length, wide, base);
  return value;
}
