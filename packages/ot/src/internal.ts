// The json0 logic that sync and the server share. It is no part of the API, and may change in any
// release; that is why each of them depends on exactly its own version of this package.
export { createRoomBridge } from './bridge/bridge.ts'
export type { RoomBridge } from './bridge/bridge.ts'
export { diff, WHOLE_TEXTS } from './json0/diff.ts'
export type { DiffRules } from './json0/diff.ts'
export { fieldOf, fieldsOf } from './json0/fields.ts'
export { isBranch, startAndFill } from './json0/fill.ts'
export {
  addedBy,
  areRelated,
  followPath,
  isRowStep,
  isStart,
  isTextStep,
  removedBy,
  replacement,
  reroot,
  shiftedPath,
  toRowChange,
} from './json0/op.ts'
export { rebase } from './json0/rebase.ts'
export type { RebaseOptions } from './json0/rebase.ts'
export { transferRow } from './merging.ts'
