// What controls have shown about their fields, for the packages that never see a control. It holds
// for the same field in every row, and stays after the control has gone.
import { declaredAt } from './inside.ts'
import type { FieldRules, Form } from '../types.ts'
import type { Path } from '../values/path-types.ts'
import { formatPath, parsePath, type Segments } from '../values/path.ts'
import { anyRow } from '../values/pattern.ts'

/** `'secret'`: a password control. `'choices'`: a group of checkboxes, or a multiple select. */
type ControlKind = 'secret' | 'choices'

const patterns = new WeakMap<Form, Map<string, ControlKind>>()

const patternOf = (form: Form, path: Path): string =>
  formatPath(anyRow([...parsePath(form.path), ...parsePath(path)]))

/** Notes that such a control is bound to the field. Call it before the control's first write. */
export function noteControl(form: Form, path: Path, kind: ControlKind): void {
  const known = patterns.get(form.root) ?? new Map<string, ControlKind>()
  patterns.set(form.root, known.set(patternOf(form, path), kind))
}

/** The patterns, from the root, of the fields that have had a password control. */
export function secretsOf(form: Form): Segments[] {
  return [...(patterns.get(form.root) ?? [])].flatMap(([pattern, kind]) =>
    kind === 'secret' ? [parsePath(pattern)] : [],
  )
}

/** Whether the field has had a password control. */
export const isSecretAt = (form: Form, path: Path): boolean =>
  patterns.get(form.root)?.get(patternOf(form, path)) === 'secret'

/** How the field merges, as declared or as its control implies; `undefined` if each write decides. */
export function mergeAt(form: Form, path: Path): FieldRules['merge'] {
  const isChoices = patterns.get(form.root)?.get(patternOf(form, path)) === 'choices'
  return declaredAt(form, path, 'merge')?.merge ?? (isChoices ? 'set' : undefined)
}

const shownFields = new WeakMap<Form, string | false>()

/**
 * Notes, before a control writes, whether it was showing the field's value. It was not if it kept
 * what its user was entering while a peer's value came.
 */
export function noteShown(form: Form, path: Path, isShown: boolean): void {
  shownFields.set(form.root, isShown && patternOf(form, path))
}

/** Whether the control that wrote last was this field's, and was showing its value. */
export const wasShownAt = (form: Form, path: Path): boolean =>
  shownFields.get(form.root) === patternOf(form, path)
