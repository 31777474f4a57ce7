// Document format 1 (docs/formats.md): a form's values in the core's JSON encoding, with no envelope.
import type { ValueType } from '@formweave/core'
import {
  DATE_KEY,
  decodeValue,
  encodeValue,
  pathError,
  type Segments,
} from '@formweave/core/internal'
import type { Json } from './json0/op.ts'

/** How the values of one form are written. */
export interface Encoding {
  readonly types: readonly ValueType[]
  /** Whether the field is left out. */
  omit?(path: Segments): boolean
  /** Gets the error for a value that a document cannot hold. */
  refuse(error: Error): void
}

export const isFile = (value: unknown): boolean =>
  typeof Blob !== 'undefined' && value instanceof Blob

function describe(value: unknown): string {
  if (typeof value === 'number') return `${value}`
  if (value instanceof Date) return 'an invalid Date'
  return `a ${typeof value === 'object' ? (value?.constructor?.name ?? 'value') : typeof value}`
}

/**
 * The value at `path` in document format, without files and omitted fields. Any other value that
 * JSON cannot hold is left out too, and refused.
 */
export function encode(value: unknown, path: Segments, encoding: Encoding): Json | undefined {
  const { types, omit, refuse } = encoding
  function fallback(part: unknown, at: Segments): Json | undefined {
    // An undeclared subclass of `Date` is shared as the instant that it stands for.
    if (part instanceof Date && !Number.isNaN(+part)) return { [DATE_KEY]: part.toISOString() }
    if (!isFile(part)) refuse(pathError(at, `a document cannot hold ${describe(part)}`))
    return undefined
  }
  return encodeValue(value, path, { types, omit, fallback })
}

/** As the callback of `map`, the two functions below get an index in the place of the types. */
const typesIn = (argument: unknown): readonly ValueType[] =>
  Array.isArray(argument) ? argument : []

/** Values in document format 1, where some are of these `valueTypes`. */
export function toDocument(values: unknown, valueTypes: readonly ValueType[] | undefined): Json
/**
 * Values in document format 1: plain JSON that any json0 client can edit. Files are left out; any
 * other value that the format cannot hold throws an error that names its path.
 */
export function toDocument(values: unknown): Json
export function toDocument(values: unknown, valueTypes?: unknown): Json {
  const refuse = (error: Error): never => {
    throw error
  }
  return encode(values, [], { types: typesIn(valueTypes), refuse }) ?? null
}

/** The values that a document stands for, where some are of these `valueTypes`. */
export function fromDocument(
  document: unknown,
  valueTypes: readonly ValueType[] | undefined,
): unknown
/**
 * The values that a document, or a part of one, stands for. They share nothing with it. A value of
 * an unknown type becomes a placeholder, which `toDocument` and any form write back as it came.
 */
export function fromDocument(document: unknown): unknown
export function fromDocument(document: unknown, valueTypes?: unknown): unknown {
  return decodeValue(document, typesIn(valueTypes))
}
