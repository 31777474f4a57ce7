// Values of a declared class, as text. A class of numbers or of dates is read as those are, and its
// `parse` is handed the one spelling that it is known to understand: `new Decimal('1.200')` cannot
// know that a German typed it. What a class holds is found by trying its `parse` on a sample.
import type { ValueType } from '@formweave/core'
import { DAY, readDate, refuseDate, writeDate } from './date.ts'
import { refuse } from './messages.ts'
import { readBigInt, readDigits, refuseNumber, writeNumber } from './number.ts'

/** Who spells a text. `Conversion` has the meaning of each member. */
interface Spelling {
  readonly controlType?: string
  readonly isFreeText?: boolean
  readonly lang?: string
}

/** What `run` gives, or `undefined` if it throws. */
export function unlessThrown<Result>(run: () => Result): Result | undefined {
  try {
    return run()
  } catch {
    return undefined
  }
}

const textOf = (type: ValueType, value: unknown): string => type.format?.(value) ?? `${value}`

/** How the type shows what it makes of `text`. Empty if it makes nothing of it. */
const echo = (type: ValueType, text: string): string =>
  unlessThrown(() => textOf(type, type.parse!(text))) ?? ''

/** For a class of numbers: the decimal mark that its `parse` takes, if any, and how it formats. */
function numberStyleOf(type: ValueType): { mark: string; lang: string } | undefined {
  for (const mark of ['.', ',', '']) {
    const shown = echo(type, `1${mark}5`)
    const lang = shown.includes(',') ? 'de' : 'en'
    const isNumber = unlessThrown(() => {
      const value = type.parse!(`1${mark}5`)
      return (
        +readDigits(shown, lang) === (mark ? 1.5 : 15) &&
        // Padding makes another value of a version or a code.
        type.equals(value, type.parse!(`01${mark}5${mark && 0}`)) &&
        // An amount that holds its currency would lose it.
        (+(type.encode(value) as string) || +shown.replace(',', '.'))
      )
    })
    if (isNumber) return { mark, lang }
  }
}

const ISO_DAY = /^(\d{4})-(\d\d)-(\d\d)/

/** For a class of dates: the replacement that makes of `ISO_DAY` a text that its `parse` takes. */
const dateLayoutOf = (type: ValueType): string | undefined =>
  ['$&', '$3.$2.$1', '$3/$2/$1', '$2/$3/$1'].find((layout) => {
    const [day, none] = ['2049-11-27', '2049-11-77'].map((text) =>
      echo(type, text.replace(ISO_DAY, layout)),
    )
    // A class that only keeps its text gives back a day that does not exist, too.
    return /49.*27|27.*49/.test(day!) && !none!.includes('77')
  })

/** The instance that `text` stands for. Throws an error for the user if there is none. */
export function readInstance(text: string, type: ValueType | undefined, by: Spelling): unknown {
  const refuseClass = (): never => refuse('noParser', 'Cannot be entered as text')
  if (!type?.parse) return refuseClass()
  const style = numberStyleOf(type)
  const layout = !style && dateLayoutOf(type)
  if (style) {
    text = `${(style.mark ? readDigits : readBigInt)(text, by.lang)}`.replace('.', style.mark)
  } else if (layout) {
    // A class that shows dates in a way of its own reads what is typed in that way.
    if (ISO_DAY.test(text)) readDate(text.slice(0, 10), by.lang, true)
    else if (by.controlType === 'month' || ISO_DAY.test(echo(type, '2049-11-27')))
      text = writeDate(readDate(text, by.lang, !by.isFreeText))
    text = text.replace(ISO_DAY, layout)
    if (layout !== '$&') text = text.replace(/T(?=\d)/, ' ')
  } else if (by.controlType === 'date' && echo(type, text) !== text) {
    refuseClass()
  }
  const value = type.parse(text)
  // Many libraries do not throw, but give a value that says of itself that it is none.
  const said = String(value)
  if (/^Invalid Date/i.test(said)) refuseDate()
  if (said === 'NaN') refuseNumber()
  return value
}

/** The text that stands for an instance: the inverse of {@link readInstance}. */
export function writeInstance(value: unknown, type: ValueType, by: Spelling): string {
  const text = textOf(type, value)
  const style = numberStyleOf(type)
  if (style) {
    // The type's own grouping and currency stay where it has the language's decimal mark.
    if (by.isFreeText && writeNumber(0.5, by.lang) === writeNumber(0.5, style.lang)) return text
    const digits = unlessThrown(() => readDigits(text, style.lang)) ?? text
    return by.isFreeText ? writeNumber(digits, by.lang) : digits
  }
  if (!/^(date|month)/.test(by.controlType!)) return text
  // A native control takes only ISO. The value's zone is unknown, so the days around it are tried.
  const times = [`${value}`, type.encode(value)].map((each) => +new Date(each as string))
  const candidates = times.flatMap((time) =>
    [time, time - DAY, time + DAY].map((each) => writeDate(new Date(each), by.controlType)),
  )
  const isRight = (iso: string): unknown =>
    unlessThrown(() => iso && textOf(type, readInstance(iso, type, by)) === text)
  return (
    candidates.find(isRight) ?? ((by.controlType === 'date' && ISO_DAY.exec(text)?.[0]) || text)
  )
}

/** The digits of a number, or of an instance of a class of numbers. */
export function digitsOf(value: unknown, type: string | ValueType | undefined): string | undefined {
  if (typeof value === 'number') return `${value}`
  const isNumeric = typeof type === 'object' && value && type.is(value) && numberStyleOf(type)
  return isNumeric ? writeInstance(value, type, {}) : undefined
}
