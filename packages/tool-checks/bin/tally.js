// Adds up the JSON reports in a folder, and prints the closing line of a CI run.
// Usage: node tally.js FOLDER [names of the steps that failed]
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const [folder, ...failedSteps] = process.argv.slice(2);
const reports = readdirSync(folder, { recursive: true })
  .filter((file) => file.endsWith('.json'))
  .map((file) => ({ file, ...JSON.parse(readFileSync(join(folder, file), 'utf8')) }));
const sum = (field, among = reports) => among.reduce((n, report) => n + (report[field] ?? 0), 0);

// A step that failed with no failing test to show for it, as lint does, is one failure.
const reportsOf = (step) => reports.filter(({ file }) => file.split(/[./]/)[0] === step);
const unexplained = failedSteps.filter((step) => sum('numFailedTests', reportsOf(step)) === 0);
const passed = sum('numPassedTests');
const failed = sum('numFailedTests') + unexplained.length;

if (failedSteps.length > 0) console.log(`Failed steps: ${failedSteps.join(', ')}`);
console.log(`Skipped tests: ${sum('numPendingTests')}`);
console.log(`${passed} passed, ${failed} failed`);
process.exitCode = failed === 0 && passed > 0 ? 0 : 1;
