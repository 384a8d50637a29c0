import { showBriefly } from '#core/support/show.js';

// The steps of a path such as `state.todos.get(7).title`, which names a place in an error.

export function fieldStep(name: string): string {
  if (/^\d+$/.test(name)) return `[${name}]`;
  return /^[a-z_$][\w$]*$/i.test(name) ? `.${name}` : `[${showBriefly(name)}]`;
}

/** The step to `parts[index]` of a map, where keys and values alternate. */
export function entryStep(parts: readonly unknown[], index: number): string {
  return index % 2 === 0 ? '.<a key>' : `.get(${showBriefly(parts[index - 1])})`;
}

export function itemStep(): string {
  return '.<an item>';
}
