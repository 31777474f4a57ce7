// A mirror keeps a copy of a form's values outside it: a room or a draft. A field can have only one.
// Two rooms would send each edit to both documents, and a draft would put old values over a peer's.
import type { Form } from '../types.ts'
import { parsePath, startsWith, type Segments } from '../values/path.ts'
import { covers } from '../values/pattern.ts'

export interface Mirror {
  readonly kind: 'room' | 'draft'
  /** The form, or the scope of one, that it copies. */
  readonly form: Form
  /** Patterns of the fields there that it leaves out. */
  readonly omitted: readonly Segments[]
}

const mirrors = new WeakMap<Form, Set<Mirror>>()

/** Whether `outer` copies the part of the form at which `inner` stands. */
function encloses(outer: Mirror, inner: Mirror): boolean {
  const [base, path] = [parsePath(outer.form.path), parsePath(inner.form.path)]
  const isOmitted = outer.omitted.some((pattern) => covers([...base, ...pattern], path))
  return startsWith(path, base) && !isOmitted
}

/** The mirrors that have fields in common with this one. */
export function overlapping(mirror: Mirror): Mirror[] {
  return [...(mirrors.get(mirror.form.root) ?? [])].filter(
    (other) => other !== mirror && (encloses(mirror, other) || encloses(other, mirror)),
  )
}

/** Returns a function that removes it. Throws if it would put a field in both a room and a draft. */
export function addMirror(mirror: Mirror): () => void {
  if (overlapping(mirror).some(({ kind }) => kind !== mirror.kind)) {
    throw new Error(
      "Formweave: persistDraft cannot be used on a form in a room, where old values would go over a peer's. Give joinRoom a `storage` instead.",
    )
  }
  const { root } = mirror.form
  const all = mirrors.get(root) ?? new Set()
  mirrors.set(root, all.add(mirror))
  return () => void all.delete(mirror)
}
