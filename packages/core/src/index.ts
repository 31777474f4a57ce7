export { invertChange, mapPath } from './values/change.ts'
export type {
  Cause,
  Change,
  MoveChange,
  Origin,
  RowChange,
  SetChange,
  SpliceChange,
} from './values/change.ts'
export { schemaConstraints } from './constraints/constraints.ts'
export { createForm } from './create-form.ts'
export type {
  CommitEvent,
  Condition,
  Constraints,
  FieldError,
  FieldRules,
  Form,
  FormEvents,
  FormOptions,
  RuleContext,
  SchemaFormOptions,
  StandardSchema,
  SubmitResult,
  ValidationTrigger,
  ValueEvent,
  WriteOptions,
} from './types.ts'
export { addItem, removeItem } from './values/rows.ts'
export { formatPath, parsePath } from './values/path.ts'
export type { InputAt, Path, PathOf, RowAt, Segment, ValueAt } from './values/path-types.ts'
export { diffText } from './values/text.ts'
export { isEqual } from './values/value.ts'
export type { ValueType } from './values/value.ts'
