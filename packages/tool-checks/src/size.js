export const MAP_AND_SET = "export { SortedMap, SortedSet } from 'sortwood';";

// Both in bytes, minified and gzipped. The target is not met; the ceiling only stops growth.
export const SIZE_TARGET = 10_000;
export const SIZE_CEILING = 12_600;

const figure = (bytes) => bytes.toLocaleString('en');

export function judgeSize(bytes) {
  const against = (limit, over, under) =>
    `${figure(limit)}: ${bytes > limit ? `${over} by ${figure(bytes - limit)}` : under}`;
  return [
    `SortedMap and SortedSet: ${figure(bytes)} bytes minified and gzipped`,
    `target ${against(SIZE_TARGET, 'missed', 'met')}`,
    `ceiling ${against(SIZE_CEILING, 'exceeded', 'held')}`,
  ].join('\n');
}
