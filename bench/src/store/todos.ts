import { expectSame } from '../race/job.js';
import { times } from '../race/random.js';

export interface Todo {
  readonly id: string;
  readonly title: string;
  readonly due: number;
}

export const byDue = (a: Todo, b: Todo): number => a.due - b.due;
export const idAt = (index: number): string => `todo-${index}`;

/** Each revision is due on another day, scattered so that an edit moves the entity far. None tie. */
export function todoAt(index: number, revision = 0): Todo {
  const day = (index * 389 + revision * 617) % 1009;
  return { id: idAt(index), title: `Thing to do ${index}`, due: day * 1_000_003 + index };
}

export const todos = (size: number): Todo[] => times(size, (index) => todoAt(index));

export function expectTodo(actual: Todo | undefined, { id, title, due }: Todo): void {
  expectSame(actual?.id, id, 'id');
  expectSame(actual?.title, title, 'title');
  expectSame(actual?.due, due, 'due date');
}

/** `actual` is in order of due date, and `expected` in any. */
export function expectTodos(actual: readonly Todo[], expected: Todo[]): void {
  expectSame(actual.length, expected.length, 'number of entities');
  expected.toSorted(byDue).forEach((todo, i) => expectTodo(actual[i], todo));
}
