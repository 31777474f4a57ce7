// Values as JSON, the way documents and drafts store them (docs/formats.md). A date is
// `{ "$date": <ISO 8601> }`, a value of a declared type is
// `{ "$$formweave": { "type": <name>, "value": <JSON> } }`, and a key that could be mistaken for such a mark gets a `$` in front.
import type { Segment } from './path-types.ts'
import type { Segments } from './path.ts'
import { childOf, isContainer, isEqual, isList, kinds } from './value.ts'
import type { Container, Kind, ValueType } from './value.ts'

/** A value that JSON can hold. */
export type Json = null | boolean | number | string | Json[] | { [key: string]: Json }

/** The one key of the object that stands for a `Date`. */
export const DATE_KEY = '$date'

/**
 * The one key of the object that stands for a typed value. It has the shape of an escaped key, so a
 * client or server from before such values takes it for plain data, and passes it on unharmed.
 */
export const TYPED_KEY = '$$formweave'

/** The key under which a form's part of a document has the version of its shape. It is no value. */
export const SHAPE_KEY = '$$formweave:shape'

/** Whether `json` stands for a date or a typed value: a leaf, though it is an object in JSON. */
export const isMarked = (json: unknown): boolean =>
  childOf(json, DATE_KEY) !== undefined || childOf(json, TYPED_KEY) !== undefined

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

const BIGINT: ValueType<bigint> = {
  name: 'bigint',
  is: (value) => typeof value === 'bigint',
  equals: Object.is,
  encode: String,
  decode(digits: string) {
    // `BigInt` would also take a blank, for zero.
    if (!/^-?\d+$/.test(digits)) throw TypeError('expected digits')
    return BigInt(digits)
  },
}

/** A typed value that this reader cannot decode. It is a leaf, and is written back as it came. */
export class Opaque {
  readonly text: string

  constructor(text: string) {
    this.text = text
    kinds.set(Object.freeze(this), OPAQUE)
  }

  toJSON(): Json {
    return JSON.parse(this.text) as Json
  }

  toString(): string {
    return this.text
  }
}

const OPAQUE: Kind = {
  is: (value) => value instanceof Opaque,
  equals: (a: Opaque, b: Opaque) => isEqual(a.toJSON(), b.toJSON()),
}

export interface EncodeOptions {
  /**
   * The form's `valueTypes`. Given, even empty, it has their values and each `bigint` marked as
   * typed, and an undeclared subclass of `Date` no longer passes for a date.
   */
  readonly types?: readonly ValueType[]
  /** Whether to leave the field out. */
  omit?(path: Segments): boolean
  /** Gives the JSON for a value that has none, such as `NaN` or a `File`; `undefined` leaves it out. */
  fallback(value: unknown, path: Segments): Json | undefined
}

/** The JSON of a leaf that JSON has no type for, or `undefined` if it cannot be written whole. */
function encodeLeaf(value: unknown, types: readonly ValueType[] | undefined): Json | undefined {
  if (value instanceof Opaque) return value.toJSON()
  // A form asks its types about objects only.
  const candidates: readonly ValueType[] = typeof value === 'object' ? (types ?? []) : [BIGINT]
  const type = types && candidates.find((each) => each.is(value))
  if (!type) {
    const isDate = value instanceof Date && (!types || value.constructor.name === 'Date')
    return isDate && !Number.isNaN(+value) ? { [DATE_KEY]: value.toISOString() } : undefined
  }
  try {
    let isWhole = true
    const fallback = (): undefined => void (isWhole = false)
    const json = encodeValue(type.encode(value), [], { types: [], fallback })
    return isWhole && json !== undefined
      ? { [TYPED_KEY]: { type: type.name, value: json } }
      : undefined
  } catch {
    return undefined
  }
}

/** `value`, which stands at `path`, as JSON. What is left out of a list becomes `null`. */
export function encodeValue(
  value: unknown,
  path: Segments,
  options: EncodeOptions,
): Json | undefined {
  if (value === undefined || options.omit?.(path)) return
  if (value === null || typeof value === 'string' || typeof value === 'boolean') return value
  if (Number.isFinite(value)) return (value as number) || 0
  if (!isContainer(value)) return encodeLeaf(value, options.types) ?? options.fallback(value, path)

  const child = (key: Segment): Json | undefined => encodeValue(value[key], [...path, key], options)
  if (isList(value)) return Array.from(value, (_, index) => child(index) ?? null)
  const object: Record<Segment, Json> = {}
  for (const key of Object.keys(value)) {
    const encoded = child(key)
    if (encoded !== undefined) object[encodeKey(key)] = encoded
  }
  return object
}

function decodeTyped(json: Container, types: readonly ValueType[]): unknown {
  const mark = json[TYPED_KEY] as Container
  const type = [...types, BIGINT].find(({ name }) => name === mark.type)
  try {
    if (type) return type.decode(decodeValue(mark.value, []) as never)
  } catch {
    // Another version of the type may have written it, and may read it again.
  }
  return new Opaque(JSON.stringify(json))
}

/**
 * The value that `json` stands for. The two share nothing. Typed values are read only if `types` is
 * given; a value that none of them can decode is then {@link Opaque}.
 */
export function decodeValue(json: unknown, types?: readonly ValueType[]): unknown {
  if (!isContainer(json)) return json
  if (isList(json)) return json.map((row) => decodeValue(row, types))
  const keys = Object.keys(json)
  const iso = json[DATE_KEY]
  if (keys.length === 1 && typeof iso === 'string' && !Number.isNaN(Date.parse(iso))) {
    return new Date(iso)
  }
  if (types && keys.length === 1 && typeof childOf(json[TYPED_KEY], 'type') === 'string') {
    return decodeTyped(json, types)
  }
  const value: Container = {}
  for (const key of keys) {
    const name = decodeKey(key)
    if (name !== '__proto__' && key !== SHAPE_KEY) value[name] = decodeValue(json[key], types)
  }
  return value
}
