/** Each public entry point's file name in `dist/`, and its source. */
export const entryPoints = {
  index: 'packages/lib-core/src/index.ts',
  inspect: 'packages/lib-core/src/inspect/index.ts',
  memo: 'packages/lib-core/src/memo/index.ts',
  merge: 'packages/lib-merge/src/index.ts',
  history: 'packages/lib-history/src/index.ts',
  codec: 'packages/lib-codec/src/index.ts',
  persist: 'packages/lib-persist/src/index.ts',
  redux: 'packages/lib-redux/src/index.ts',
};
