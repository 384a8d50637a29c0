export function plural(count: number, noun: string): string {
  return `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
}

export function list(counts: Iterable<readonly [string, number]>): string {
  return Array.from(counts, ([word, count]) => `${word} (${count})`).join(', ');
}

export function section(title: string, items: string[]): void {
  console.log();
  console.group(title);
  for (const item of items) console.log(item.trimEnd());
  console.groupEnd();
}

export function fail(message: string): never {
  console.error(message);
  process.exit(1);
}
