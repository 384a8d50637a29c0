packages:
  - packages/*
  - packages/tool-hosts/previous
  - bench

# Lets `npx pnpm@10 test` work on a fresh clone.
verifyDepsBeforeRun: install

onlyBuiltDependencies:
  - esbuild
