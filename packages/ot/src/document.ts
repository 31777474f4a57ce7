// Document format 1 (docs/formats.md): a form's values in the core's JSON encoding, with no envelope.
import { decodeValue, encodeValue, pathError, type Segments } from '@formweave/core/internal'
import type { Json } from './json0/op.ts'

/** Gets the error for a value that a document cannot hold. */
export type Refuse = (error: Error) => void

export const isFile = (value: unknown): boolean =>
  typeof Blob !== 'undefined' && value instanceof Blob

function describe(value: unknown): string {
  if (typeof value === 'number') return `${value}`
  if (value instanceof Date) return 'an invalid Date'
  return `a ${typeof value === 'object' ? (value?.constructor?.name ?? 'value') : typeof value}`
}

/**
 * The value at `path` in document format, without files and the fields that match `local`. Any other
 * value that JSON cannot hold is left out too, and handed to `refuse`.
 */
export function encode(
  value: unknown,
  path: Segments,
  local: readonly Segments[],
  refuse: Refuse,
): Json | undefined {
  function fallback(part: unknown, at: Segments): undefined {
    if (!isFile(part)) refuse(pathError(at, `a document cannot hold ${describe(part)}`))
  }
  return encodeValue(value, path, { omit: local, fallback })
}

/**
 * Values in document format 1: plain JSON that any json0 client can edit. Files are left out; any
 * other value that JSON cannot hold throws an error that names its path.
 */
export function toDocument(values: unknown): Json {
  const document = encode(values, [], [], (error) => {
    throw error
  })
  return document ?? null
}

/** The values that a document, or a part of one, stands for. They share nothing with it. */
export function fromDocument(document: unknown): unknown {
  return decodeValue(document)
}
