import { entryPoints } from '../../../entry-points.js';

/** Each entry point's file name in `dist/`, and what a program imports it as. */
export const entries = Object.keys(entryPoints).map((name) => ({
  name,
  specifier: name === 'index' ? 'sortwood' : `sortwood/${name}`,
}));
