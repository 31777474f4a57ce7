// Between a field's value and the text that stands for it, in a control or in a posted form.
// Nothing in this folder needs a DOM, since a server reads posts with it.
import { readNumber, writeNumber } from './number.ts'

/** All that decides how one field's values are written as text and read back. */
export interface Conversion {
  /** The type of the field's values, as {@link typeOf} names it; unknown while it has held none. */
  readonly valueType?: string
  /** The `type` of the control that the text belongs to. */
  readonly controlType?: string
  /** The field's initial value. If it is a blank, empty text gives it, so the field is clean. */
  readonly initial?: unknown
  /** Whether a person types the text freely, as opposed to a browser or the markup spelling it. */
  readonly isFreeText?: boolean
  /** The language in which they type numbers. */
  readonly lang?: string
  /** The application's own conversions, which take the place of the built-in ones. */
  readonly parse?: (text: string) => unknown
  readonly format?: (value: never) => string
}

/** The type of a value, or of an array's items: `typeof`, plus `'date'`. Blanks have none. */
export function typeOf(value: unknown): string | undefined {
  if (Array.isArray(value)) return typeOf(value[0])
  if (value != null) return value instanceof Date ? 'date' : typeof value
}

/** A day is midnight UTC, the same day for everyone. A day with a time is the user's local time. */
function writeDate(date: Date, controlType: string | undefined): string {
  if (isNaN(+date)) return ''
  return controlType === 'datetime-local'
    ? new Date(+date - date.getTimezoneOffset() * 60_000).toISOString().slice(0, -1)
    : date.toISOString().slice(0, controlType === 'month' ? 7 : 10)
}

/** `Date` makes something of almost any text, so a day must be written back the same to count. */
function readDate(text: string, controlType: string): Date {
  const date = new Date(text)
  const hasTime = /^\d{4}-\d\d-\d\dT/.test(text)
  if (hasTime ? !isNaN(+date) : writeDate(date, controlType) === text) return date
  throw Error('Not a date: use YYYY-MM-DD')
}

/** The value that `text` stands for. Throws an error for the user if there is none. */
export function fromText(text: string, conversion: Conversion): unknown {
  const { controlType = '', initial, isFreeText, parse } = conversion
  if (parse) return parse(text)
  const impliedType = /^(number|range)/.test(controlType)
    ? 'number'
    : /^date/.test(controlType) && 'date'
  const type = conversion.valueType ?? (impliedType || 'string')

  if (!text) {
    const staysText = type === 'string' && !impliedType && (isFreeText || initial !== null)
    return staysText || initial === '' ? '' : null
  }
  if (type === 'number') return readNumber(text, isFreeText ? conversion.lang : 'en')
  if (type === 'boolean') return text === 'true'
  return type === 'date' ? readDate(text, controlType) : text
}

/** The text that stands for `value`: the inverse of {@link fromText}. */
export function toText(value: unknown, conversion: Conversion = {}): string {
  if (value == null) return ''
  if (conversion.format) return conversion.format(value as never)
  if (value instanceof Date) return writeDate(value, conversion.controlType)
  const isLocalNumber = conversion.isFreeText && typeof value === 'number'
  return isLocalNumber ? writeNumber(value, conversion.lang) : `${value}`
}
