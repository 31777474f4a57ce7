export { createConnection } from './connection.ts'
export type { SharedConnection } from './connection.ts'
export { indexedDbStorage } from './indexed-db.ts'
export type { IndexedDbOptions } from './indexed-db.ts'
export { joinRoom } from './join-room.ts'
export { RoomError } from './protocol.ts'
export type {
  Conflict,
  ConflictReason,
  Peer,
  Room,
  RoomEvents,
  RoomOptions,
  RoomStatus,
  TextSelection,
  Version,
} from './room-types.ts'
export type { ShareDBConnection } from './sharedb-link.ts'
export type { SocketLike, SocketOptions } from './socket-link.ts'
export { memoryStorage } from './storage.ts'
export type { RoomStorage } from './storage.ts'
export { watchRoom } from './watch-room.ts'
export type { RoomState, RoomStore } from './watch-room.ts'
