export { invertChange, mapPath } from './change.ts'
export type { Change, MoveChange, Origin, RowChange, SetChange, SpliceChange } from './change.ts'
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
export { addItem, removeItem } from './items.ts'
export type {
  Condition,
  FieldRules,
  FormOptions,
  RuleContext,
  SchemaFormOptions,
  ValidationTrigger,
} from './options.ts'
export { formatPath, parsePath } from './path.ts'
export type { InputAt, Path, PathOf, RowAt, Segment, ValueAt } from './path-types.ts'
export type { StandardSchema } from './standard-schema.ts'
export { diffText } from './text.ts'
export { isEqual } from './value.ts'
