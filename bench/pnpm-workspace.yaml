# A workspace of its own, so that only a benchmark run installs the peers.
packages: []

verifyDepsBeforeRun: install

overrides:
  sharedb-postgres>sharedb: 7.0.0
  sharedb-redis-pubsub>sharedb: 7.0.0
