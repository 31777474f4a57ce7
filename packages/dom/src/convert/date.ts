// Dates in ISO, as `Intl` formats them and as people type them. A day is midnight UTC, the same day
// for everyone; a day with a time is in the user's zone. Rather than guess, reading throws.
import { cached, localeOf, normalize } from './locale.ts'
import { refuse } from './messages.ts'

export const DAY = 86_400_000

export const refuseDate = (): never => refuse('notADate', 'Not a date: use YYYY-MM-DD')

/** The text of a date in a control of that type. */
export function writeDate(date: Date, controlType?: string): string {
  if (isNaN(+date)) return ''
  return controlType === 'datetime-local'
    ? new Date(+date - date.getTimezoneOffset() * 60_000).toISOString().slice(0, -1)
    : date.toISOString().slice(0, controlType === 'month' ? 7 : 10)
}

/** A calendar, as the function from a time to its month, day and year. */
type Calendar = (time: number) => number[]

const calendarOf = /* @__PURE__ */ cached((calendar: string): Calendar => {
  const { format } = Intl.DateTimeFormat('en', { calendar, timeZone: 'UTC' })
  return (time) => format(time).match(/\d+/g)!.map(Number)
})

/** The ways to write a date. In some locales even the numeric ones, the first three, differ in order. */
const STYLES: Intl.DateTimeFormatOptions[] = [
  {},
  { year: 'numeric', month: '2-digit', day: '2-digit' },
  { dateStyle: 'short' },
  { dateStyle: 'medium' },
  { dateStyle: 'long' },
]

const formatsOf = /* @__PURE__ */ cached((locale: string = 'en') =>
  STYLES.map((style) => Intl.DateTimeFormat(locale, { ...style, timeZone: 'UTC' })),
)

/** The time of a day, or `NaN` if there is none. `Intl` only converts the other way, so it homes in. */
function findDay(calendar: Calendar, year: number, month: number, day: number): number {
  let time = Date.now()
  for (let tries = 12; tries-- && Math.abs(time) < 1e15;) {
    const [m, d, y] = calendar(time)
    if (y === year && m === month && d === day) return Math.floor(time / DAY) * DAY
    time += ((year - y!) * 366 + (month - m!) * 30.5 + day - d!) * DAY
  }
  return NaN
}

/** The order of a format's parts, such as `'dmy'`. */
const orderOf = (format: Intl.DateTimeFormat): string =>
  format
    .formatToParts()
    .map(({ type }) => (/^(da|mo|ye)/.test(type) ? type[0] : ''))
    .join('')

const lettersOf = (text: string): string => text.replace(/\P{L}/gu, '').toLowerCase()

/** The orders that a separator suggests in a locale that does not write dates with it. */
const FOREIGN_ORDERS: Record<string, string[]> = { '/': ['dmy', 'mdy'], '.': ['dmy'], '-': ['ymd'] }

/** The orders that `numbers` may be in: the locale's, and any other that the text looks like. */
function plausibleOrders(
  text: string,
  numbers: string[],
  formats: Intl.DateTimeFormat[],
): string[] {
  const separator = /\d([-./])/.exec(text)?.[1] ?? ''
  const isOwn = numbers.length < 3 || formats.some(({ format }) => format().includes(separator))
  const yearAt = numbers.findIndex((number) => number.length > 2)
  const fit = (orders: string[]): string[] =>
    orders
      .map((order) => (numbers.length < 3 ? order.replace('m', '') : order))
      .filter((order) => yearAt < 0 || order[yearAt] === 'y')
  const orders = fit([
    ...formats.map(orderOf),
    ...((!isOwn && FOREIGN_ORDERS[separator]) || []),
    ...(yearAt ? [] : ['ymd']),
  ])
  return orders.length ? orders : fit(['dmy', 'mdy', 'ymd'])
}

/** How many years from `thisYear` the year is that ends in two `digits`: at most 15 ahead. */
const yearsTo = (digits: string, thisYear: number): number =>
  15 - ((thisYear + 115 - +digits) % 100)

/** Years that are far off in the Gregorian calendar, and near in the Hijri, Buddhist or Hebrew. */
const OTHER_ERAS = /^(1[34]|2[56]|5[78])/

/** Tries each reading of the text that is plausible in the locale, and takes the only one that holds. */
function readDay(text: string, locale: string | undefined): Date {
  const numbers = text.match(/\d+/g) ?? []
  const letters = lettersOf(text)
  // With two numbers, the month must be a word. A colon is a time's.
  if (numbers.length > 3 || numbers.length < (letters ? 2 : 3) || /^-|:/.test(text)) refuseDate()
  const formats = formatsOf(locale)
  const own = calendarOf(formats[0]!.resolvedOptions().calendar)
  const thisYear = own(Date.now())[2]!
  const likely = new Set<number>()
  const exact = new Set<number>()
  let isCenturyInDoubt = false

  for (const order of new Set(plausibleOrders(text, numbers, locale ? formats.slice(0, 3) : []))) {
    const [y = '', m, d] = [...'ymd'].map((part) => numbers[order.indexOf(part)])
    const year = y.length === 2 ? thisYear + yearsTo(y, thisYear) : +y
    // Those who have a calendar of their own use the Gregorian too, and their years are far apart.
    const isOwn = Math.abs(year - thisYear) < 250
    if (!isOwn && y.length !== 4) continue
    // Only ISO says that such a year is Gregorian, and not to those who write Hijri dates like it.
    const isGregorian =
      ISO.test(text) && new Intl.Locale(locale ?? 'en').maximize().script !== 'Arab'
    if (!isOwn && OTHER_ERAS.test(y) && !isGregorian) continue
    for (const month of m ? [+m] : Array(13).keys()) {
      const time = findDay(isOwn ? own : calendarOf('gregory'), year, month, +d!)
      if (isNaN(time)) continue
      const spellings = formats.map(({ format }) => normalize(format(time)))
      // A month's name, an era or a word for "year" must be what the locale writes for that day.
      if (letters && !spellings.some((spelling) => lettersOf(spelling) === letters)) continue
      // In Thai, 24 is 1981 by the locale's calendar, but more likely meant as 2024.
      const gregorianDistance = Math.abs(yearsTo(y, new Date().getUTCFullYear()))
      isCenturyInDoubt ||= y.length === 2 && thisYear - year > Math.min(60, gregorianDistance)
      likely.add(time)
      if ([...(locale ? spellings : []), writeDate(new Date(time))].includes(text)) exact.add(time)
    }
  }

  const [time, another] = exact.size ? exact : likely
  if (another !== undefined) refuse('ambiguousDate', 'Ambiguous date: day or month first?')
  if (isCenturyInDoubt) refuse('ambiguousYear', 'Ambiguous year: use four digits')
  return new Date(time ?? refuseDate())
}

const ISO = /^(\d{4}-\d\d(?:-\d\d)?)(?:[T ](\d\d:\d\d)(:\d\d(?:\.\d+)?)? ?(Z|[-+]\d\d:?\d\d)?)?$/i

/**
 * Reads a date as those who write `lang` spell it. `isNative` says that a browser or the markup
 * spelled it, and so that what looks like ISO is ISO.
 */
export function readDate(text: string, lang?: string, isNative?: boolean): Date {
  const typed = normalize(text)
  const [, day, time, seconds = '', zone = ''] = ISO.exec(typed) ?? []
  if (!day || !(time || isNative)) return readDay(typed, isNative ? undefined : localeOf(lang))
  // `Date` makes 1 March of 30 February, so what it gives must be written back the same.
  if (!writeDate(new Date(day)).startsWith(day) || (time && !day[9])) refuseDate()
  if (!time) return new Date(day)
  const date = new Date(`${day}T${time}${seconds}${zone.toUpperCase()}`)
  const exists = zone ? !isNaN(+date) : writeDate(date, 'datetime-local').includes(`T${time}`)
  return exists ? date : refuse('noSuchTime', 'No such time')
}
