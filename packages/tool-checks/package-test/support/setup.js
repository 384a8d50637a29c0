import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { installIn, pack, reduxToolkit, scratchFolder } from '../../src/install.js';
import { runtimePath } from '../../src/runtimes.js';

/** Packs once, and installs the tarball in two projects: with the optional peer and without. */
export default function setup({ provide }) {
  const scratch = scratchFolder();
  const tarball = pack(scratch);
  provide('scratch', scratch);
  provide('tarball', tarball);
  provide('project', installIn(join(scratch, 'project'), tarball, reduxToolkit()));
  provide('bareProject', installIn(join(scratch, 'bare-project'), tarball));
  provide('runtimes', {
    'Node 20': runtimePath('node20'),
    'Node 24': runtimePath('node24'),
    Bun: runtimePath('bun'),
  });
  return () => rmSync(scratch, { recursive: true });
}
