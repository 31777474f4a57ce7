packages:
  - packages/*
  - examples/*
  - e2e

# Makes `pnpm test` and `pnpm start` install first, so a fresh clone needs one command.
verifyDepsBeforeRun: install

onlyBuiltDependencies:
  - esbuild

overrides:
  sharedb-redis-pubsub>sharedb: 7.0.0
