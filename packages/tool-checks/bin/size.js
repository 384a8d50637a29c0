import { bundle } from '../src/bundle.js';
import { root } from '../src/paths.js';
import { MAP_AND_SET, SIZE_CEILING } from '../src/size.js';

const { code, gzipped, modules } = bundle(MAP_AND_SET, root);
for (const { file, bytes } of modules.toSorted((a, b) => a.bytes - b.bytes)) {
  console.log(String(bytes).padStart(6), file);
}
console.log(String(code.length).padStart(6), 'in all, minified');
console.log(String(gzipped).padStart(6), `gzipped, of at most ${SIZE_CEILING}`);
process.exitCode = gzipped <= SIZE_CEILING ? 0 : 1;
