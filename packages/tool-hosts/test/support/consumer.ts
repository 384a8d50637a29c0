import { cpSync, mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';

export const here = fileURLToPath(new URL('../..', import.meta.url));
const root = join(here, '../..');

/**
 * Copies `consumers/<name>` out of the workspace, and installs the built library and `packages`.
 * `after` is the hook that removes it.
 */
export function consumer(name: string, packages: string[] = [], after = onTestFinished): string {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'sortwood-')));
  after(() => rmSync(folder, { recursive: true }));
  cpSync(join(here, 'consumers', name), folder, { recursive: true });
  for (const part of ['package.json', 'dist']) {
    cpSync(join(root, part), join(folder, 'node_modules/sortwood', part), { recursive: true });
  }
  const link = (owner: string, name: string) => {
    const path = join(folder, 'node_modules', name);
    mkdirSync(dirname(path), { recursive: true });
    symlinkSync(realpathSync(join(owner, 'node_modules', name)), path, 'junction');
  };
  link(root, '@reduxjs/toolkit');
  for (const name of packages) link(here, name);
  return folder;
}
