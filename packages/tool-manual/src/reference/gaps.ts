import type { Item } from './items.js';
import type { Topic } from './topics.js';

/** What the doc comments lack. Everything needs a description, and an operation a cost and an example. */
export function gapsIn(topics: readonly Topic[]): string[] {
  return topics.flatMap((topic) => [
    // An unexported helper type may speak through its members, or its definition.
    ...(topic.isExported ? gapsOf(topic, topic.name) : []),
    ...topic.members.flatMap((member) => gapsOf(member, `${topic.name}: ${member.name}`)),
  ]);
}

function gapsOf({ text, examples, isOperation }: Item, name: string): string[] {
  if (!text) return [`${name} has no doc comment`];
  if (!isOperation) return [];
  return [
    ...(/\bO\(/.test(text) ? [] : [`${name} has no cost`]),
    ...(examples.length > 0 ? [] : [`${name} has no example`]),
  ];
}
