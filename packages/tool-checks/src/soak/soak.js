import { randomInt } from 'node:crypto';
import { runRound } from './round.js';

/**
 * Runs rounds, `workers` at a time, until `minutes` have passed, `rounds` have begun or one fails.
 * Seeds count up from `seed`, or are random without it.
 */
export async function soak({ minutes = Infinity, rounds = Infinity, workers, seed, log, ...rest }) {
  const deadline = Date.now() + minutes * 60_000;
  const totals = { rounds: 0, passed: 0, failed: 0 };
  let begun = 0;

  async function work() {
    while (begun < rounds && Date.now() < deadline && totals.failed === 0) {
      const roundSeed = seed === undefined ? randomInt(2 ** 31) : seed + begun;
      begun++;
      const { passed, failures } = await runRound({ ...rest, seed: roundSeed });
      if (rest.signal?.aborted) return;
      totals.rounds++;
      totals.passed += passed;
      totals.failed += failures.length;
      log(`Round ${totals.rounds}, seed ${roundSeed}: ${passed} passed, ${failures.length} failed`);
      if (failures.length > 0) log(explain(failures, roundSeed, rest.heap));
    }
  }

  await Promise.all(Array.from({ length: workers }, work));
  return totals;
}

function explain(failures, seed, heap) {
  const shown = failures.slice(0, 5).map(({ name, message }) => {
    const lines = message.split('\n').filter((line) => line.trim() && !/^\s+at /.test(line));
    return [`FAILED ${name}`, ...lines.slice(0, 12).map((line) => line.slice(0, 300))].join('\n  ');
  });
  const files = [...new Set(failures.map(({ file }) => file))].join(' ');
  const settings = `SORTWOOD_SEED=${seed} NODE_OPTIONS=--max-old-space-size=${heap}`;
  return ['', ...shown, '', 'Replay with:', `  ${settings} npx vitest run ${files}`, ''].join('\n');
}
