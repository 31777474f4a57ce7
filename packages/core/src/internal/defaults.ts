// A form's defaults: its initial values from before a room replaced them by a document. An old
// document may lack a field, and then only these still tell a control its type.
import type { Form } from '../types.ts'
import type { Path } from '../values/path-types.ts'
import { withValue } from '../values/copy.ts'
import { parsePath } from '../values/path.ts'
import { ANY, anyRow } from '../values/pattern.ts'
import { valueAt } from '../values/value.ts'

const defaults = new WeakMap<Form, unknown>()

export function noteDefaults({ root, path }: Form, values: unknown): void {
  defaults.set(root, withValue(defaults.get(root) ?? root.initialValues, parsePath(path), values))
}

/** The default of the field, or of the same field in the first row. */
export function defaultAt(form: Form, path: Path): unknown {
  const pattern = anyRow([...parsePath(form.path), ...parsePath(path)])
  return valueAt(
    defaults.get(form.root),
    pattern.map((key) => (key === ANY ? 0 : key)),
  )
}
