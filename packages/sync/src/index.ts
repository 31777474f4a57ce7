// From the form to the wire: `room/` ties a form to a `replica/`, this device's copy of the document,
// which a `client/` keeps in step with the server over a `transport/`. `storage/` saves the replica,
// and `presence/` says who is where in it.

export type { Peer, TextSelection } from './presence/peers.ts'
export { RoomError } from './protocol.ts'
export type { ConflictReason } from './replica/losses.ts'
export type { Conflict } from './room/conflicts.ts'
export type { RoomEvents, RoomStatus } from './room/events.ts'
export { joinRoom } from './room/join-room.ts'
export type { Room, RoomOptions } from './room/room.ts'
export type { Version } from './room/versions.ts'
export { watchRoom } from './room/watch-room.ts'
export type { RoomState, RoomStore } from './room/watch-room.ts'
export { indexedDbStorage, memoryStorage } from './storage/storage.ts'
export type { IndexedDbOptions, RoomStorage } from './storage/storage.ts'
export { createConnection } from './transport/connection.ts'
export type { SharedConnection } from './transport/connection.ts'
export type { ShareDBConnection } from './transport/sharedb.ts'
export type { SocketLike, SocketOptions } from './transport/socket.ts'
