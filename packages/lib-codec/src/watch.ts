import { brandOf } from '#core/support/brand.js';
import { base64Of, type Binary } from './bytes.js';
import type { SavedRecord } from './format.js';

/**
 * A test of whether `values`, which have these `records`, are still as they are now. A collection
 * cannot change, but an object in it can, and a text that is used again must not miss that.
 */
export function watch(values: readonly unknown[], records: readonly SavedRecord[]): () => boolean {
  const objects: object[] = [];
  const others: [kind: string, value: object][] = [];
  records.forEach((record, i) => {
    const value = values[i] as object;
    const kind = Array.isArray(record) ? record[0] : 'Object';
    if (typeof value === 'string' || kind === 'Type' || brandOf(value)) return;
    if (kind !== 'Object') others.push([kind, value]);
    else if (!Object.isFrozen(value)) objects.push(value);
  });

  function each(visit: (part: unknown) => void): void {
    for (const object of objects) {
      for (const name in object) {
        visit(name);
        visit(object[name as never]);
      }
      visit(END);
    }
    for (const [kind, value] of others) {
      partsOf(kind, value).forEach(visit);
      visit(END);
    }
  }

  const before: unknown[] = [];
  each((part) => before.push(part));
  return () => {
    let count = 0;
    let isSame = true;
    each((part) => (isSame &&= Object.is(part, before[count++])));
    return isSame;
  };
}

const END = {};

function partsOf(kind: string, value: object): unknown[] {
  switch (kind) {
    case 'Array':
      return [(value as []).length, ...Object.values(value)];
    case 'Map':
    case 'Set':
      return [...(value as Set<unknown>).entries()].flat();
    case 'Date':
      return [(value as Date).getTime()];
    case 'Bytes':
      return [base64Of(value as Binary)];
    default:
      return [(value as []).length, ...Object.entries(value).flat()];
  }
}
