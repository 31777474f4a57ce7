# A workspace of its own, so that only a benchmark run installs the peers.
packages: []

# These adapters would otherwise bring an older ShareDB of their own.
overrides:
  sharedb-postgres>sharedb: 7.0.0
  sharedb-redis-pubsub>sharedb: 7.0.0
