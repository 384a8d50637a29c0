export const MAP_AND_SET = "export { SortedMap, SortedSet } from 'sortwood';";

/** In bytes, minified and gzipped. */
export const SIZE_CEILING = 13_500;
