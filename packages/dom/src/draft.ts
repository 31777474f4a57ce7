// Keeps a form's edits in a storage. What an edit is, and where it goes back, is in draft-edits.ts.
import { parsePath, type Form, type Path } from '@formweave/core'
import {
  TYPED_KEY,
  addMirror,
  covers,
  isRecord,
  secretsOf,
  writeAs,
  type Segments,
} from '@formweave/core/internal'
import { collectEdits, isUnreadableAt, restoreEdits, type Edit } from './draft-edits.ts'
import { fullPath } from './tracked-field.ts'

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
  /** Told when the draft, or a part of it, cannot be saved or restored. Omitted: `console.error`. */
  onError?: (error: Error) => void
}

/** A stored draft (docs/formats.md). */
interface Draft {
  readonly format: 1 | 2
  readonly version?: unknown
  readonly edits: readonly Edit[]
  /** The paths of the values that it could not hold. */
  readonly omitted?: readonly string[]
}

/** Throws if the text is no draft. */
function parseDraft(text: string): Draft {
  const draft: unknown = JSON.parse(text)
  const isKnown = isRecord(draft) && (draft.format === 1 || draft.format === 2)
  if (!isKnown || !Array.isArray(draft.edits)) throw new Error('not a draft of format 1 or 2')
  return draft as unknown as Draft
}

/** The first format that can say these edits, so that an older release reads all that it can. */
const formatFor = (edits: readonly Edit[]): Draft['format'] =>
  edits.some((edit) => edit.rows) || JSON.stringify(edits).includes(`"${TYPED_KEY}":`) ? 2 : 1

const isCovered = (patterns: Iterable<Path>, path: Segments): boolean =>
  [...patterns].some((pattern) => covers(parsePath(pattern), path))

const cannotHold = (name: string): string => `it cannot hold the value at "${name}"`

/**
 * Lets a solo form survive a reload: restores the stored edits now, on top of the initial values,
 * and stores every later one. The draft is removed once the form is clean, as after a submit or a
 * reset. Files, computed fields and the fields of password controls are never stored. Returns a
 * function that stops. Throws for a form in a room, which takes `storage` instead.
 */
export function persistDraft<Values>(form: Form<Values>, options: DraftOptions): () => void
export function persistDraft(form: Form, options: DraftOptions): () => void {
  const { key, version, exclude = [], onError = console.error } = options
  const release = addMirror({ kind: 'draft', form, omitted: exclude.map(parsePath) })
  // Where storage is blocked, even naming `localStorage` throws.
  const storage = (): NonNullable<DraftOptions['storage']> => options.storage ?? localStorage
  let stored: string | null = null
  let isFailing = false
  let lastOmitted: readonly string[] = []

  function report(action: string, cause: unknown): void {
    const reason = (cause as Error | undefined)?.message ?? cause
    onError(new Error(`Formweave: could not ${action} the draft "${key}": ${reason}`, { cause }))
  }

  const isExcluded = (path: Segments): boolean => isCovered(exclude, path)
  const isSecret = (path: Segments): boolean =>
    isExcluded(path) || isCovered(secretsOf(form), fullPath(form, path))

  function restore(): void {
    stored = storage().getItem(key)
    const draft = stored === null ? undefined : parseDraft(stored)
    if (!draft || draft.version !== version) return
    const problems = writeAs(form, 'local', 'load', () =>
      restoreEdits(form, draft.edits, isExcluded),
    )
    for (const problem of [...problems, ...(draft.omitted ?? []).map(cannotHold)]) {
      report('restore all of', problem)
    }
  }

  function save(): void {
    try {
      const { edits, omitted } = collectEdits(form, isSecret)
      // Unreadable text is no news while its field shows an error.
      const news = omitted.filter(
        (name) => !lastOmitted.includes(name) && !isUnreadableAt(form, name),
      )
      lastOmitted = omitted
      for (const name of news) report('save all of', cannotHold(name))

      const draft: Draft = {
        format: formatFor(edits),
        version,
        edits,
        ...(omitted.length && { omitted }),
      }
      const text = edits.length || omitted.length ? JSON.stringify(draft) : null
      if (text === stored) return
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
  const unsubscribe = form.subscribe(save)
  return () => {
    unsubscribe()
    release()
  }
}
