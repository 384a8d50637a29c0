import { writeFileSync } from 'node:fs';
import { apiReport, reportFile } from '../src/api-report.js';
import { entries } from '../src/entries.js';
import { fromRoot } from '../src/paths.js';

writeFileSync(reportFile, await apiReport(fromRoot('dist/esm'), entries));
console.log(`Wrote ${reportFile}`);
