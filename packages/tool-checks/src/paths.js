import { join, resolve } from 'node:path';

export const root = resolve(import.meta.dirname, '../../..');

/** The absolute path of something in the repository. */
export const fromRoot = (...parts) => join(root, ...parts);
