// Counts the words of text files, and keeps the index as it stood after each file.
// Run it with `npx pnpm@10 start [files…]`.
import { SortedMap } from 'sortwood';
import { inputFiles } from './input.js';
import { wordsOf } from './words.js';

type Index = SortedMap<string, number>;

const files = inputFiles(process.argv.slice(2));

// A builder writes in place. Each build() is a snapshot that shares structure with the one before.
const started = performance.now();
const builder = SortedMap.builder<string, number>();
const versions = files.map(({ name, text }) => {
  const words = wordsOf(text);
  for (const word of words) builder.update(word, (count = 0) => count + 1);
  return { name, words: words.length, index: builder.build() };
});
const elapsed = Math.round(performance.now() - started);

const index = builder.build();
const total = (index: Index): number => index.reduce((sum, count) => sum + count, 0);
console.log(
  `Files: ${files.length}. Words: ${total(index)}. Distinct: ${index.size}. (${elapsed} ms)`,
);

function show(title: string, entries: Iterable<readonly [string, number] | undefined>): void {
  const list = [...entries].map((entry) => (entry ? `${entry[0]} (${entry[1]})` : 'nothing'));
  console.log(`\n${title}\n  ${list.join(', ')}`);
}

const middle = Math.floor(index.size / 2);
const [word] = index.at(middle) ?? [];
if (word !== undefined) {
  // A view copies nothing, and knows its size without counting.
  const prefix = [...word].slice(0, 2).join('');
  const matches = index.range({ prefix });
  show(`Starting with "${prefix}" (${matches.size} in all):`, matches.slice(0, 6));

  const typo = `${word}zz`;
  show(`Nearest to "${typo}":`, [index.lowerEntry(typo), index.higherEntry(typo)]);

  const page = Math.floor(middle / 6);
  show(`Page ${page + 1} of ${Math.ceil(index.size / 6)}:`, index.slice(page * 6, page * 6 + 6));
}

// Later writes left the early versions whole: each still adds up to the words read until then.
console.log('\nThe early versions, read after all the writes:');
let read = 0;
for (const { name, words, index } of versions.slice(0, 3)) {
  read += words;
  console.log(
    `  after ${name}: ${index.size} distinct, holding ${total(index)} of ${read} words read`,
  );
}
