import type { Entry } from './entry.js';

export const SAMPLE_SIZE = 100_000;
const FIRST_DAY = Date.UTC(2016, 0, 1);
const DAYS = 3653;
const DAY_MS = 86_400_000;

const TREES = ['Oak', 'Birch', 'Rowan', 'Maple', 'Larch', 'Hornbeam', 'Alder', 'Spruce', 'Walnut'];
const GOODS = ['saplings', 'seedlings', 'hedging', 'seed trays', 'planks', 'firewood'];
const SUPPLIES = ['Compost', 'Bark mulch', 'Stakes', 'Twine', 'Clay pots', 'Netting', 'Drip hose'];

/** A linear congruential generator: the same numbers in [0, 1) in every browser. */
function randomFrom(seed: number): () => number {
  return () => (seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0) / 2 ** 32;
}

/** Ten years of a tree nursery's trade, which grows and follows the seasons. Always the same. */
export function sampleEntries(): Entry[] {
  const random = randomFrom(1);
  const upTo = (most: number): number => 1 + Math.floor(random() * most);
  const pick = (words: string[]): string => words[upTo(words.length) - 1];
  const dates = Array.from({ length: DAYS }, (_, day) =>
    new Date(FIRST_DAY + day * DAY_MS).toISOString().slice(0, 10),
  );

  return Array.from({ length: SAMPLE_SIZE }, (_, index) => {
    const day = Math.floor((index * DAYS) / SAMPLE_SIZE);
    const nearSpring = Math.abs(((day + 255) % 365.25) / 182.625 - 1);
    const isSale = random() < 0.4 + 0.35 * nearSpring;
    const quantity = upTo(24 + (20 * day) / DAYS);
    const goods = isSale ? `${pick(TREES)} ${pick(GOODS)}` : pick(SUPPLIES);
    const price = isSale ? 300 + upTo(900) : -200 - upTo(700);
    return {
      id: index + 1,
      date: dates[day],
      title: `${goods} × ${quantity}`,
      cents: quantity * price,
    };
  });
}
