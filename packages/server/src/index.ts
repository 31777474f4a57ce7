export { redisPubSub } from './cluster/redis.ts'
export type { OpenOptions } from './connection/local.ts'
export { createServer } from './create-server.ts'
export type { Health, Server } from './create-server.ts'
export type { Limits } from './limits.ts'
export type { Logger } from './logger.ts'
export type {
  Access,
  AccessRequest,
  Collection,
  Credentials,
  PubSub,
  ServerOptions,
  Store,
  User,
} from './options.ts'
export { memoryStore } from './stores/memory.ts'
export { postgresStore } from './stores/postgres.ts'
export { sqliteStore } from './stores/sqlite.ts'
