import { amount, command, count, UsageError } from '../src/command-line.js';
import { selectAreas } from '../src/mutation/areas.js';
import { mutate, savedResults } from '../src/mutation/stryker.js';
import { summarize } from '../src/mutation/summary.js';
import { root } from '../src/paths.js';

const usage = `Usage: pnpm mutate [options] [parts of paths, such as tree/ or join.ts]
Runs Stryker over the shipped source, or the files that match.
An earlier result is reused while the mutated code and its tests are unchanged.

  --survivors      test again the mutants that no test has caught
  --force          test again every mutant
  --list           test nothing, and print the saved survivors and scores
  --seconds N      begin no test once a mutant has lasted N seconds, and count it as a survivor
  --cases N        the most cases that a property test tries (20)
  --concurrency N  mutants to test at once (2)`;

const options = {
  survivors: { type: 'boolean', default: false },
  force: { type: 'boolean', default: false },
  list: { type: 'boolean', default: false },
  seconds: { type: 'string' },
  cases: { type: 'string', default: '20' },
  concurrency: { type: 'string', default: '2' },
};

await command({ usage, options, allowPositionals: true }, async (values, filters) => {
  const areas = selectAreas(filters);
  if (areas.length === 0) throw new UsageError(`No file to mutate matches ${filters.join(' ')}.`);
  const settings = {
    ...values,
    seconds: amount(values, 'seconds'),
    cases: count(values, 'cases'),
    concurrency: count(values, 'concurrency'),
  };

  process.chdir(root);
  if (!values.list) for (const area of areas) await mutate(area, settings);
  console.log(`\n${summarize(Object.assign({}, ...areas.map(savedResults)))}`);
  return true;
});
