// Between a field's value and the text that stands for it, in a control or in a posted form.
// Nothing in this folder needs a DOM, since a server reads posts with it.
import { isEqual, type ValueType } from '@formweave/core'
import { childOf, isContainer, isEmpty, valueTypeOf, type Segments } from '@formweave/core/internal'
import { readDate, writeDate } from './date.ts'
import { readInstance, unlessThrown, writeInstance } from './instance.ts'
import { normalize } from './locale.ts'
import { refuse } from './messages.ts'
import { readBigInt, readNumber, writeNumber } from './number.ts'

/** The type of a field's values: a declared one, or a name that {@link typeOf} gives. */
export type FieldType = string | ValueType

/** All that decides how one field's values are written as text and read back. */
export interface Conversion {
  /** Unknown while the field has held no value. */
  readonly valueType?: FieldType
  /** The `type` of the control that the text belongs to. */
  readonly controlType?: string
  /** The field's initial value. If it is a blank, empty text gives it, so the field is clean. */
  readonly initial?: unknown
  /** Whether a person types the text freely, as opposed to a browser or the markup spelling it. */
  readonly isFreeText?: boolean
  /** The language in which they type numbers and dates. Omitted: the browser's. */
  readonly lang?: string
  /** The application's own conversions, which take the place of the built-in ones. */
  readonly parse?: (text: string) => unknown
  readonly format?: (value: never) => string
}

const sampleOf = (value: unknown): unknown =>
  Array.isArray(value) ? value.find((item) => item != null) : value

/**
 * The type of a value, or of an array's items: `typeof`, plus `'date'`, and `'instance'` for any other
 * class, a subclass of `Date` too. Blanks have none.
 */
export function typeOf(value: unknown): string | undefined {
  const sample = sampleOf(value)
  if (sample == null) return
  if (typeof sample !== 'object' || isContainer(sample)) return typeof sample
  return sample.constructor.name === 'Date' ? 'date' : 'instance'
}

/** As {@link typeOf}, but the declared type if the value has one. */
export function typeAmong(types: readonly ValueType[], value: unknown): FieldType | undefined {
  const name = typeOf(value)
  return (name === 'instance' && types.find((type) => type.is(sampleOf(value)))) || name
}

/** The type that the field at `path` has in every row of each of `roots`, if they agree on one. */
export function typeInRows(
  types: readonly ValueType[],
  roots: unknown[],
  path: Segments,
): FieldType | undefined {
  const fields = path.reduce<unknown[]>(
    (parents, key) => parents.flatMap((it) => (Array.isArray(it) ? it : [childOf(it, key)])),
    roots,
  )
  const [type, another] = new Set(fields.flatMap((it) => (isEmpty(it) ? [] : typeAmong(types, it))))
  return another ? undefined : type
}

/** The declared or built-in type of that name, if there is one. */
export function typeNamed(types: readonly ValueType[], name = ''): FieldType | undefined {
  return (
    types.find((type) => type.name === name) ??
    /^(string|number|bigint|boolean|date)$/.exec(name)?.[0]
  )
}

function readBoolean(text: string): boolean {
  const word = normalize(text)
  if (/^(1|t|true|on|checked|y|yes|ja|oui|s[iíì]|sim)$/i.test(word)) return true
  if (/^(0|f|false|off|n|no|nein|ne[eij]|non|não)$/i.test(word)) return false
  refuse('notYesOrNo', 'Not yes or no')
}

/** The value that `text` stands for. Throws an error for the user if there is none. */
export function fromText(text: string, conversion: Conversion): unknown {
  const { controlType = '', initial, isFreeText, parse } = conversion
  if (parse) return parse(text)
  const impliedType = /^(number|range)/.test(controlType)
    ? 'number'
    : /^date/.test(controlType) && 'date'
  const type = conversion.valueType ?? (impliedType || 'string')
  const isText = type === 'string' || type === 'object'

  if (!(isText ? text : normalize(text))) {
    const staysText = type === 'string' && !impliedType && (isFreeText || initial !== null)
    return staysText || initial === '' ? '' : null
  }
  const lang = isFreeText ? conversion.lang : 'en'
  if (isText) return text
  if (type === 'number') return readNumber(text, lang)
  if (type === 'bigint') return readBigInt(text, lang)
  if (type === 'boolean') return readBoolean(text)
  if (type === 'date') return readDate(text, lang, !isFreeText)
  return readInstance(text.trim(), typeof type === 'object' ? type : undefined, {
    ...conversion,
    lang,
  })
}

/** The text that stands for `value`: the inverse of {@link fromText}. */
export function toText(value: unknown, conversion: Conversion = {}): string {
  if (value == null) return ''
  if (conversion.format) return conversion.format(value as never)
  const type = valueTypeOf(value)
  if (type && (type.format || !(value instanceof Date)))
    return writeInstance(value, type, conversion)
  if (value instanceof Date) return writeDate(value, conversion.controlType)
  const isLocalNumber = conversion.isFreeText && typeof value === 'number'
  return isLocalNumber ? writeNumber(value, conversion.lang) : `${value}`
}

/** Whether a choice's text stands for `value`, however it is spelled: `yes` and `1` for `true`. */
export function standsFor(text: string, value: unknown, conversion: Conversion): boolean {
  if (toText(value, conversion) === text) return true
  return value != null && !!unlessThrown(() => isEqual(fromText(text, conversion), value))
}
