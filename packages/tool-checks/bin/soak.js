import { writeFileSync } from 'node:fs';
import { amount, command, count, integer, UsageError } from '../src/command-line.js';
import { root } from '../src/paths.js';
import { soak } from '../src/soak/soak.js';

const usage = `Usage: pnpm soak --minutes N [options]
Runs every *.property.test.ts again and again on fresh seeds, and stops at the first failing round.

  --minutes N        begin no round after N minutes
  --rounds N         stop after N rounds
  --seed N           use the seeds N, N + 1, ... and not random ones
  --workers N        rounds to run at once (1)
  --heap MB          the most heap a round may use (1024)
  --timeout SECONDS  the longest a round may take (300)
  --report FILE      write the counts there as JSON`;

const options = {
  minutes: { type: 'string' },
  rounds: { type: 'string' },
  seed: { type: 'string' },
  workers: { type: 'string', default: '1' },
  heap: { type: 'string', default: '1024' },
  timeout: { type: 'string', default: '300' },
  report: { type: 'string' },
};

await command({ usage, options }, async (values) => {
  if (!values.minutes && !values.rounds) throw new UsageError('Give --minutes or --rounds.');
  const interruption = new AbortController();
  for (const name of ['SIGINT', 'SIGTERM']) process.on(name, () => interruption.abort());

  const { rounds, passed, failed } = await soak({
    folder: root,
    minutes: amount(values, 'minutes'),
    rounds: count(values, 'rounds'),
    seed: integer(values, 'seed'),
    workers: count(values, 'workers'),
    heap: count(values, 'heap'),
    timeout: amount(values, 'timeout'),
    signal: interruption.signal,
    log: console.log,
  });

  const minutes = (process.uptime() / 60).toFixed(1);
  console.log(
    `Rounds: ${rounds} in ${minutes} minutes. Tests: ${passed} passed, ${failed} failed.`,
  );
  if (values.report) {
    writeFileSync(
      values.report,
      JSON.stringify({ numPassedTests: passed, numFailedTests: failed }),
    );
  }
  return failed === 0 && passed > 0 && !interruption.signal.aborted;
});
