// From the form to the wire: `room/` ties a form to a `session/`, which keeps a `replica/` in step
// with the server over a `link/`. `storage/` records the replica, and `presence/` follows it.

export { createConnection } from './link/connection.ts'
export type { SharedConnection } from './link/connection.ts'
export { indexedDbStorage } from './storage/indexed-db.ts'
export type { IndexedDbOptions } from './storage/indexed-db.ts'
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
export type { ShareDBConnection } from './link/sharedb-link.ts'
export type { SocketLike, SocketOptions } from './link/socket-link.ts'
export { memoryStorage } from './storage/storage.ts'
export type { RoomStorage } from './storage/storage.ts'
export { watchRoom } from './watch-room.ts'
export type { RoomState, RoomStore } from './watch-room.ts'
