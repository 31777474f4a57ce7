import type { Segment } from '@formweave/core'
import { isContainer, pathError, type Segments } from './json.ts'
import { coversAll, descend, isFile, type Patterns } from './local.ts'
import type { Json } from './op.ts'

/** The one key of the object that stands for a `Date`. */
export const DATE_KEY = '$date'

// Fixed, since the format must not vary with what an engine or a polyfill puts on the prototype.
const RESERVED = new Set(
  `constructor hasOwnProperty isPrototypeOf propertyIsEnumerable toLocaleString toString valueOf
  __proto__ __defineGetter__ __defineSetter__ __lookupGetter__ __lookupSetter__`.split(/\s+/),
)

const needsEscape = (key: string): boolean => key[0] === '$' || RESERVED.has(key)

export function encodeKey(key: Segment): Segment {
  return typeof key === 'string' && needsEscape(key) ? `$${key}` : key
}

/** A key that another client wrote without the escape, such as `$ref`, is read as it stands. */
export function decodeKey(key: Segment): Segment {
  return typeof key === 'string' && key[0] === '$' && needsEscape(key.slice(1)) ? key.slice(1) : key
}

function describe(value: unknown): string {
  if (typeof value === 'number') return `${value}`
  if (value instanceof Date) return 'an invalid Date'
  return `a ${typeof value === 'object' ? (value?.constructor?.name ?? 'value') : typeof value}`
}

/**
 * The value at `path` in document format, without its local parts. Each value that JSON cannot hold
 * is handed to `refuse` and left out.
 */
export function encode(
  value: unknown,
  path: Segments,
  local: Patterns,
  refuse: (error: Error) => void,
): Json | undefined {
  if (value === undefined || coversAll(local)) return undefined
  if (value === null || typeof value === 'string' || typeof value === 'boolean') return value
  if (Number.isFinite(value)) return (value as number) || 0
  if (value instanceof Date && !Number.isNaN(+value)) return { [DATE_KEY]: value.toISOString() }
  if (isContainer(value)) {
    const child = (key: Segment): Json | undefined =>
      encode(value[key], [...path, key], descend(local, key), refuse)
    if (Array.isArray(value)) return Array.from(value, (_, index) => child(index) ?? null)
    const object: Record<Segment, Json> = {}
    for (const key of Object.keys(value)) {
      const encoded = child(key)
      if (encoded !== undefined) object[encodeKey(key)] = encoded
    }
    return object
  }
  if (!isFile(value)) refuse(pathError(path, `a document cannot hold ${describe(value)}`))
  return undefined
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
  if (!isContainer(document)) return document
  if (Array.isArray(document)) return document.map(fromDocument)
  const keys = Object.keys(document)
  const iso = document[DATE_KEY]
  if (keys.length === 1 && typeof iso === 'string' && !Number.isNaN(Date.parse(iso))) {
    return new Date(iso)
  }
  const values: Record<Segment, unknown> = {}
  for (const key of keys) {
    const name = decodeKey(key)
    if (name !== '__proto__') values[name] = fromDocument(document[key])
  }
  return values
}
