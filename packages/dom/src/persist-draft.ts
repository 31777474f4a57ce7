import { parsePath, type Form, type Path, type Segment } from '@formweave/core'
import { fullPath } from './anchor.ts'
import { readDraft, writeDraft, type Edit } from './draft-format.ts'
import { isRecord, isUnder } from './pattern.ts'
import { secretsOf } from './secrets.ts'

/** The options of {@link persistDraft}. */
export interface DraftOptions {
  /** The draft's key in the storage. Put the user and the record in it. */
  key: string
  /** Omitted: `localStorage`. */
  storage?: Pick<Storage, 'getItem' | 'setItem' | 'removeItem'>
  /** Paths that are never stored, in which `*` stands for any index or key. */
  exclude?: readonly Path[]
  /** Change it when the form's shape changes: a draft of another version is discarded. */
  version?: string | number
  /** Told when the draft cannot be read or saved. Omitted: `console.error`. */
  onError?: (error: Error) => void
}

/** Whether JSON can hold this leaf. A file, or any other class instance but a date, it cannot. */
function isStorable(leaf: unknown): boolean {
  return leaf == null || leaf instanceof Date || /string|number|boolean/.test(typeof leaf)
}

/** The form's edits, less what may not or cannot be stored. */
function editsOf(form: Form, exclude: readonly Path[]): Edit[] {
  const secrets = [...secretsOf(form.root)]

  function isLeftOut(path: readonly Segment[], value: unknown): boolean {
    if (exclude.some((pattern) => isUnder(path, pattern))) return true
    if (secrets.some((pattern) => isUnder(fullPath(form, path), pattern))) return true
    return [value].flat().some((it) => !isRecord(it) && !Array.isArray(it) && !isStorable(it))
  }

  /** Inside a new row there is no initial value to fall back on, so a blank keeps its shape. */
  function redact(path: readonly Segment[], value: unknown): unknown {
    if (isLeftOut(path, value)) {
      if (Array.isArray(value)) return []
      if (!isRecord(value)) return typeof value === 'string' ? '' : null
    }
    if (Array.isArray(value)) return value.map((row, index) => redact([...path, index], row))
    if (!isRecord(value)) return value
    return Object.fromEntries(
      Object.entries(value).map(([key, child]) => [key, redact([...path, key], child)]),
    )
  }

  return form.dirtyPaths.flatMap((name) => {
    const path = parsePath(name)
    const value = form.get(name)
    return isLeftOut(path, value) ? [] : { path, value: redact(path, value) }
  })
}

/**
 * Lets a solo form survive a reload: restores the stored edits now, on top of the initial values,
 * and stores every later one. The draft is removed once the form is clean, as after a submit or a
 * reset. Files and the fields of password controls are never stored. Returns a function that stops.
 */
export function persistDraft<Values>(form: Form<Values>, options: DraftOptions): () => void
export function persistDraft(form: Form, options: DraftOptions): () => void {
  const { key, version, exclude = [], onError = console.error } = options
  // Where storage is blocked, even naming `localStorage` throws.
  const storage = (): NonNullable<DraftOptions['storage']> => options.storage ?? localStorage
  let stored: string | null = null
  let isFailing = false

  function report(action: string, cause: unknown): void {
    const reason = (cause as Error | undefined)?.message ?? cause
    onError(new Error(`Formweave: could not ${action} the draft "${key}": ${reason}`, { cause }))
  }

  function restore(): void {
    stored = storage().getItem(key)
    const draft = stored === null ? undefined : readDraft(stored)
    if (!draft || draft.version !== version) return
    form.batch(() => {
      for (const { path, value } of draft.edits) {
        if (!exclude.some((pattern) => isUnder(path, pattern))) form.set(path, value)
      }
    })
  }

  function save(): void {
    const edits = editsOf(form, exclude)
    const text = edits.length ? writeDraft({ version, edits }) : null
    if (text === stored) return
    try {
      if (text === null) storage().removeItem(key)
      else storage().setItem(key, text)
      stored = text
      isFailing = false
    } catch (error) {
      // A full storage fails on every keystroke, and once is enough to hear of it.
      if (!isFailing) report('save', error)
      isFailing = true
    }
  }

  try {
    restore()
  } catch (error) {
    report('restore', error)
  }
  save()
  return form.subscribe(save)
}
