// Values as JSON, the way documents and drafts store them (docs/formats.md). A date is
// `{ "$date": <ISO 8601> }`, and a key that could be mistaken for such a mark gets a `$` in front.
import type { Segment } from './path-types.ts'
import type { Segments } from './path.ts'
import { covers } from './pattern.ts'
import { isContainer, isList, type Container } from './value.ts'

/** A value that JSON can hold. */
export type Json = null | boolean | number | string | Json[] | { [key: string]: Json }

/** The one key of the object that stands for a `Date`. */
export const DATE_KEY = '$date'

// ShareDB refuses the names on `Object.prototype` as keys. They are listed, since the format must
// not vary with what an engine or a polyfill puts there.
const RESERVED =
  /^(\$[^]*|constructor|hasOwnProperty|isPrototypeOf|propertyIsEnumerable|to(Locale)?String|valueOf|__(proto|(define|lookup)[GS]etter)__)$/

export function encodeKey(key: Segment): Segment {
  return typeof key === 'string' && RESERVED.test(key) ? `$${key}` : key
}

/** A key that another client wrote without the escape, such as `$ref`, is read as it stands. */
export function decodeKey(key: Segment): Segment {
  const isEscaped = typeof key === 'string' && key[0] === '$' && RESERVED.test(key.slice(1))
  return isEscaped ? key.slice(1) : key
}

export interface EncodeOptions {
  /** Patterns of the fields to leave out. */
  readonly omit?: readonly Segments[]
  /** Gives the JSON for a value that has none, such as `NaN` or a `File`; `undefined` leaves it out. */
  fallback(value: unknown, path: Segments): Json | undefined
}

/** `value`, which stands at `path`, as JSON. What is left out of a list becomes `null`. */
export function encodeValue(
  value: unknown,
  path: Segments,
  options: EncodeOptions,
): Json | undefined {
  if (value === undefined || options.omit?.some((pattern) => covers(pattern, path))) return
  if (value === null || typeof value === 'string' || typeof value === 'boolean') return value
  if (Number.isFinite(value)) return (value as number) || 0
  if (value instanceof Date && !Number.isNaN(+value)) return { [DATE_KEY]: value.toISOString() }
  if (!isContainer(value)) return options.fallback(value, path)

  const child = (key: Segment): Json | undefined => encodeValue(value[key], [...path, key], options)
  if (isList(value)) return Array.from(value, (_, index) => child(index) ?? null)
  const object: Record<Segment, Json> = {}
  for (const key of Object.keys(value)) {
    const encoded = child(key)
    if (encoded !== undefined) object[encodeKey(key)] = encoded
  }
  return object
}

/** The value that `json` stands for. The two share nothing. */
export function decodeValue(json: unknown): unknown {
  if (!isContainer(json)) return json
  if (isList(json)) return json.map(decodeValue)
  const keys = Object.keys(json)
  const iso = json[DATE_KEY]
  if (keys.length === 1 && typeof iso === 'string' && !Number.isNaN(Date.parse(iso))) {
    return new Date(iso)
  }
  const value: Container = {}
  for (const key of keys) {
    const name = decodeKey(key)
    if (name !== '__proto__') value[name] = decodeValue(json[key])
  }
  return value
}
