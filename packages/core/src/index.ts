export { invertChange, mapPath } from './values/change.ts'
export type {
  Change,
  MoveChange,
  Origin,
  RowChange,
  SetChange,
  SpliceChange,
} from './values/change.ts'
export { createForm } from './create-form.ts'
export type {
  CommitEvent,
  FieldError,
  Form,
  FormEvents,
  SubmitResult,
  ValueEvent,
  WriteOptions,
} from './form-types.ts'
export { addItem, removeItem } from './values/items.ts'
export type {
  Condition,
  FieldRules,
  FormOptions,
  RuleContext,
  SchemaFormOptions,
  ValidationTrigger,
} from './options.ts'
export { formatPath, parsePath } from './values/path.ts'
export type { InputAt, Path, PathOf, RowAt, Segment, ValueAt } from './values/path-types.ts'
export type { StandardSchema } from './standard-schema.ts'
export { diffText } from './values/text.ts'
export { isEqual } from './values/value.ts'
