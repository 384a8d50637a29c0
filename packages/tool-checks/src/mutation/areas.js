import { readdirSync } from 'node:fs';
import { fromRoot } from '../paths.js';

/** What is mutated in each package. A package's mutants meet only that package's tests. */
const AREAS = {
  core: ['src/order', 'src/tree', 'src/window', 'src/collections', 'src/memo'],
  merge: ['src'],
  history: ['src'],
  codec: ['src'],
  persist: ['src'],
  redux: ['src'],
};

/** Each package's files to mutate whose paths hold one of `filters`, or all with no filter. */
export function selectAreas(filters) {
  const isWanted = (file) => filters.length === 0 || filters.some((part) => file.includes(part));
  return Object.entries(AREAS)
    .map(([name, folders]) => ({
      name,
      files: folders
        .flatMap((folder) => sourcesIn(`packages/lib-${name}/${folder}`))
        .filter(isWanted),
    }))
    .filter(({ files }) => files.length > 0);
}

function sourcesIn(folder) {
  return readdirSync(fromRoot(folder), { recursive: true })
    .filter((file) => file.endsWith('.ts'))
    .map((file) => `${folder}/${file}`);
}
