import { readNumber, writeNumber } from './number.ts'

/** What decides which value a text stands for. */
export interface Coercion {
  /** The type of the field's values, as {@link typeOf} names it; unknown while it has held none. */
  readonly valueType?: string
  /** The `type` of the control that the text belongs to. */
  readonly controlType?: string
  /** The field's initial value. Blank returns to it if it is blank too, so the field is clean. */
  readonly initial?: unknown
  /** Whether a person types the text freely, as opposed to a browser or the markup spelling it. */
  readonly isTyped?: boolean
  /** The language in which they type numbers. */
  readonly lang?: string
}

/** The type of a value, or of an array's items: `typeof`, plus `'date'`. Blanks have none. */
export function typeOf(value: unknown): string | undefined {
  if (Array.isArray(value)) return typeOf(value[0])
  if (value != null) return value instanceof Date ? 'date' : typeof value
}

/** The value that `text` stands for. Throws an error for the user if there is none. */
export function fromText(text: string, coercion: Coercion): unknown {
  const { controlType = '', initial, isTyped } = coercion
  const natural = /^(number|range)/.test(controlType)
    ? 'number'
    : /^date/.test(controlType) && 'date'
  const type = coercion.valueType ?? (natural || 'string')

  if (!text) {
    const staysText = type === 'string' && !natural && (isTyped || initial !== null)
    return staysText || initial === '' ? '' : null
  }
  if (type === 'number') return readNumber(text, isTyped ? coercion.lang : 'en')
  if (type === 'boolean') return text === 'true'
  if (type !== 'date') return text

  // A day is midnight UTC, the same day for everyone. A day with a time is the user's local time.
  const date = new Date(text)
  const isReal = /^\d{4}-\d\d-\d\dT/.test(text) ? !isNaN(+date) : toText(date, coercion) === text
  if (!isReal) throw Error('Not a date: use YYYY-MM-DD')
  return date
}

/** The text that stands for `value`: the inverse of {@link fromText}. */
export function toText(value: unknown, { controlType, isTyped, lang }: Coercion = {}): string {
  if (value instanceof Date) {
    if (isNaN(+value)) return ''
    return controlType === 'datetime-local'
      ? new Date(+value - value.getTimezoneOffset() * 60_000).toISOString().slice(0, -1)
      : value.toISOString().slice(0, controlType === 'month' ? 7 : 10)
  }
  return isTyped && typeof value === 'number' ? writeNumber(value, lang) : `${value ?? ''}`
}
