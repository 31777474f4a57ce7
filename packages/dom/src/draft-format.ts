import type { Segment } from '@formweave/core'
import { isRecord } from './pattern.ts'

// Draft format 1 is the JSON of `{ format: 1, version?, edits: [{ path, value? }] }`. In a value, a
// date is `{ "$date": <ISO> }`, and a key that starts with `$` gets another in front.
const FORMAT = 1

/** A field that differs from its initial value. */
export interface Edit {
  readonly path: readonly Segment[]
  readonly value?: unknown
}

/** A form's unsaved edits, and the application's version of the form that they were made in. */
export interface Draft {
  readonly version?: string | number
  readonly edits: readonly Edit[]
}

function mapRecord(
  record: Record<string, unknown>,
  rename: (key: string) => string,
  convert: (value: unknown) => unknown,
): unknown {
  return Object.fromEntries(Object.entries(record).map(([key, it]) => [rename(key), convert(it)]))
}

function encode(value: unknown): unknown {
  if (value instanceof Date) return isNaN(+value) ? null : { $date: value.toISOString() }
  if (Array.isArray(value)) return value.map(encode)
  return isRecord(value) ? mapRecord(value, (key) => key.replace(/^\$/, '$$$$'), encode) : value
}

function decode(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(decode)
  if (!isRecord(value)) return value
  if (typeof value.$date === 'string') return new Date(value.$date)
  return mapRecord(value, (key) => key.replace(/^\$/, ''), decode)
}

/** The text to store for a draft. */
export function writeDraft({ version, edits }: Draft): string {
  const encoded = edits.map(({ path, value }) => ({ path, value: encode(value) }))
  return JSON.stringify({ format: FORMAT, version, edits: encoded })
}

/** The draft in a stored text. Throws if it is anything else. */
export function readDraft(text: string): Draft {
  const stored: unknown = JSON.parse(text)
  if (!isRecord(stored) || stored.format !== FORMAT || !Array.isArray(stored.edits)) {
    throw new Error(`not a draft of format ${FORMAT}`)
  }
  const edits = stored.edits.map((edit: unknown) => {
    if (!isRecord(edit) || !Array.isArray(edit.path)) throw new Error('an edit has no path')
    return { path: edit.path as Segment[], value: decode(edit.value) }
  })
  return { version: stored.version as Draft['version'], edits }
}
