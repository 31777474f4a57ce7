import { formatPath, parsePath, type Form, type Path } from '@formweave/core'
import {
  anyRow,
  covers,
  decodeValue,
  encodeValue,
  isContainer,
  isRecord,
  type Segments,
} from '@formweave/core/internal'
import { fullPath } from './tracked-field.ts'

/** A draft is the JSON of `{ format, version?, edits: [{ path, value? }] }` (docs/formats.md). */
const FORMAT = 1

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

/** A field that differs from its initial value. */
interface Edit {
  readonly path: Segments
  readonly value?: unknown
}

/** By root form, the patterns of the fields that have had a password control. */
const secrets = new WeakMap<Form, Set<string>>()

/**
 * Keeps the field at `path` of a root form out of drafts, in every row and for good: a password is
 * still one after its row moves, or a "show password" button changes its control's type.
 */
export function markSecret(form: Form, path: Segments): void {
  secrets.set(form, (secrets.get(form) ?? new Set<string>()).add(formatPath(anyRow(path))))
}

const isCovered = (patterns: readonly Path[], path: Segments): boolean =>
  patterns.some((pattern) => covers(parsePath(pattern), path))

/** Whether a draft can hold such a value. It cannot hold a file, or any instance but a date. */
const isStorable = (value: unknown): boolean =>
  value == null ||
  isContainer(value) ||
  value instanceof Date ||
  /string|number|boolean/.test(typeof value)

/** The form's edits as JSON, less what may not or cannot be stored. */
function encodeEdits(form: Form, exclude: readonly Path[]): Edit[] {
  const secretPatterns = [...(secrets.get(form.root) ?? [])]

  const isLeftOut = (path: Segments, value: unknown): boolean =>
    isCovered(exclude, path) ||
    isCovered(secretPatterns, fullPath(form, path)) ||
    ![value].flat().every(isStorable)

  /** Blanks what is left out inside an edit. A new row has no initial value to fill a gap with. */
  function redact(path: Segments, value: unknown): unknown {
    if (isRecord(value)) {
      return Object.fromEntries(
        Object.entries(value).map(([key, child]) => [key, redact([...path, key], child)]),
      )
    }
    if (isLeftOut(path, value))
      return Array.isArray(value) ? [] : typeof value === 'string' ? '' : null
    return Array.isArray(value) ? value.map((row, index) => redact([...path, index], row)) : value
  }

  return form.dirtyPaths.flatMap((name) => {
    const path = parsePath(name)
    const value = form.get(name)
    if (isLeftOut(path, value)) return []
    // The fallback is for an invalid date and a number that is not finite.
    return { path, value: encodeValue(redact(path, value), path, { fallback: () => null }) }
  })
}

/** The version and the edits in a stored text. Throws if it is no draft. */
function decodeDraft(text: string): { version: unknown; edits: Edit[] } {
  const draft: unknown = JSON.parse(text)
  if (!isRecord(draft) || draft.format !== FORMAT || !Array.isArray(draft.edits)) {
    throw new Error(`not a draft of format ${FORMAT}`)
  }
  const edits = draft.edits.map((edit: unknown) => {
    if (!isRecord(edit) || !Array.isArray(edit.path)) throw new Error('an edit has no path')
    return { path: edit.path as Segments, value: decodeValue(edit.value) }
  })
  return { version: draft.version, edits }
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
    const draft = stored === null ? undefined : decodeDraft(stored)
    if (!draft || draft.version !== version) return
    form.batch(() => {
      for (const { path, value } of draft.edits) {
        if (!isCovered(exclude, path)) form.set(path, value)
      }
    })
  }

  function save(): void {
    const edits = encodeEdits(form, exclude)
    const text = edits.length ? JSON.stringify({ format: FORMAT, version, edits }) : null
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
