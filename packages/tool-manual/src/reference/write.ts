import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { loadLibrary } from '../entry-points.js';
import { REFERENCE_FOLDER, ROOT } from '../files.js';
import { referencePages } from './pages.js';
import { topicsOf } from './topics.js';

const pages = await referencePages(topicsOf(loadLibrary()));
rmSync(ROOT + REFERENCE_FOLDER, { recursive: true, force: true });
mkdirSync(ROOT + REFERENCE_FOLDER, { recursive: true });
for (const [path, text] of pages) writeFileSync(ROOT + path, text);
console.log(`Wrote ${pages.size} pages to ${REFERENCE_FOLDER}.`);
