// Counts the words of text files, and keeps the index as it stood after each file.
// Run it with `npx pnpm@10 start --help`.
import { Order, SortedMap, SortedSet, type SortedMapView } from 'sortwood';
import { readFiles } from './input.js';
import { readOptions } from './options.js';
import { list, plural, section } from './print.js';
import { wordsOf } from './words.js';

type Counts = SortedMapView<string, number>;
type Count = readonly [word: string, count: number];

const { paths, bounds, minLength, limit } = readOptions(process.argv.slice(2));

// A builder writes in place. Each build() is a version that later writes leave alone, and that
// shares what it can with the one before, so it is cheap to keep them all.
const builder = SortedMap.builder<string, number>();
const files = readFiles(paths).map(({ name, text }) => {
  const before = builder.build();
  for (const word of wordsOf(text)) {
    if ([...word].length >= minLength) builder.update(word, (count = 0) => count + 1);
  }
  return { name, before, after: builder.build() };
});
const index = builder.build();

const byFrequency = Order.chain<Count>(
  Order.by(([, count]) => -count),
  Order.by(([word]) => word),
);
const ranked = (counts: Iterable<Count>): Iterable<Count> =>
  SortedSet.from(counts, { compare: byFrequency }).slice(0, limit);

const describe = (counts: Counts): string => {
  const total = counts.reduce((sum, count) => sum + count, 0);
  return `${plural(total, 'word')}, ${counts.size.toLocaleString('en')} different`;
};

// A range is a view: it copies nothing, and knows its size without counting.
const chosen = (counts: Counts): Counts => (bounds ? counts.range(bounds) : counts);
const words = chosen(index);

console.log(`Read ${plural(files.length, 'file')}: ${describe(index)}.`);

if (bounds && words.size > 0) {
  const more = words.size > limit ? `, and ${words.size - limit} more` : '';
  section(`In the range: ${describe(words)}`, [list(words.slice(0, limit)) + more]);
} else if (bounds) {
  const start = bounds.prefix ?? bounds.gte ?? '';
  const nearest = [index.lowerEntry(start), index.higherEntry(start)].filter((entry) => !!entry);
  section('No word is in the range. The nearest', [list(nearest) || 'none']);
}

if (words.size > 0) {
  section('Commonest', [list(ranked(words))]);

  // diff skips all that two versions share: it costs what the file changed, however big the index.
  const changes = files.map(({ name, before, after }) => {
    const diff = chosen(before).diff(chosen(after));
    const added = diff.filter((change) => change.type === 'add');
    const commonest = list(ranked(added.map(({ key, value }) => [key, value])));
    return `${name}: ${added.length} new, ${diff.length - added.length} seen before\n  ${commonest}`;
  });
  section('What each file changed, and its commonest new words', changes);
}
