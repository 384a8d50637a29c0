import { stripVTControlCharacters } from 'node:util';

// A letter, then letters, marks, digits and joiners, with apostrophes allowed inside.
const WORD = /\p{L}(?:[\p{L}\p{M}\p{N}\p{Join_Control}]|'(?=\p{L}))*/gu;

/** Scripts that put no spaces between words, where only a dictionary can find them. */
const UNSPACED =
  /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]/u;

const segmenter = new Intl.Segmenter('en', { granularity: 'word' });

/** The text in lower case, and in one spelling however its accents were encoded. */
export function fold(text: string): string {
  return text.toLowerCase().normalize().replaceAll('’', "'").replaceAll('\u00ad', '');
}

export function wordsOf(text: string): string[] {
  // A log's colour codes end in a letter, which would stick to the next word.
  const plain = fold(stripVTControlCharacters(text));
  const runs = plain.match(WORD) ?? [];
  if (!UNSPACED.test(plain)) return runs;
  return runs.flatMap((run) =>
    UNSPACED.test(run) ? Array.from(segmenter.segment(run), ({ segment }) => segment) : run,
  );
}
