// What Formweave's other packages share with the core. It is no part of the API, and may change in
// any release; that is why each of them depends on exactly its own version of the core.
export {
  changesSince,
  declaredAt,
  editRange,
  followOptions,
  isComputedAt,
  isEditedAt,
  noteEmptied,
  peekAt,
  reportError,
  rowKeysAt,
  unreadablePaths,
  valueTypeOf,
  valueTypesOf,
  watchChanges,
  writeAs,
} from './internal/inside.ts'
export {
  isSecretAt,
  mergeAt,
  noteControl,
  noteShown,
  wasShownAt,
  secretsOf,
} from './internal/inferred.ts'
export { clone, inherit } from './values/copy.ts'
export { defaultAt, noteDefaults } from './internal/defaults.ts'
export { addMirror, overlapping } from './internal/mirrors.ts'
export type { Mirror } from './internal/mirrors.ts'
export { guardShared } from './internal/shared-rebase.ts'
export { reconcile } from './values/diff.ts'
export {
  DATE_KEY,
  SHAPE_KEY,
  decodeKey,
  decodeValue,
  encodeKey,
  encodeValue,
  isMarked,
  Opaque,
  TYPED_KEY,
} from './values/json.ts'
export type { Json } from './values/json.ts'
export { isSameKey, isSamePath, pathError, startsWith, toIndex } from './values/path.ts'
export type { Segments } from './values/path.ts'
export {
  ANY,
  anyRow,
  covers,
  expandPattern,
  fillPattern,
  matches,
  overlaps,
} from './values/pattern.ts'
export { featuresOf, keysBy, matchRows } from './values/rows.ts'
export {
  areAlike,
  checkPath,
  checkValue,
  childOf,
  isContainer,
  isEmpty,
  isRecord,
  keysOf,
  valueAt,
} from './values/value.ts'
export type { Container } from './values/value.ts'
