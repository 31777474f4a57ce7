// Numbers as `Intl` formats them and as people type them. Rather than guess, reading throws.
import { cached, localeOf, normalize } from './locale.ts'
import { refuse } from './messages.ts'

interface Marks {
  readonly decimal: string
  readonly group: string
  /** The number of digits in the last group, and after the decimal mark. */
  readonly groupSize: number
  readonly places: number
}

/** How a locale punctuates numbers, or amounts of a currency, for which some have other marks. */
const marksOf = /* @__PURE__ */ cached((locale: string = 'en', currency?: string): Marks => {
  const parts = Intl.NumberFormat(locale, {
    style: currency ? 'currency' : 'decimal',
    currency,
    numberingSystem: 'latn',
    maximumFractionDigits: 4,
  }).formatToParts(1e7 + 0.5)
  const last = (type: string): string => parts.findLast((part) => part.type === type)?.value ?? ''
  return {
    decimal: last('decimal'),
    group: last('group'),
    groupSize: last('integer').length,
    places: last('fraction').length,
  }
})

/** A currency's symbol without what people write differently: case, spaces and its dots. */
const simplify = (symbol: string): string =>
  normalize(symbol)
    .replace(/(?<=[\p{L}\p{M}/])\.|[-+() ]/gu, '')
    .toLowerCase()

/** Each currency by what the locale writes beside its amounts, in the singular and the plurals. */
const currenciesBy = /* @__PURE__ */ cached(
  (locale: string, currencyDisplay: 'symbol' | 'narrowSymbol' | 'name') => {
    const currencies = new Map<string, string>()
    for (const currency of Intl.supportedValuesOf('currency')) {
      const { format } = Intl.NumberFormat(locale, {
        style: 'currency',
        currency,
        currencyDisplay,
        minimumFractionDigits: 0,
      })
      for (const amount of currencyDisplay === 'name' ? [1, 2, 5, 1.5] : [1]) {
        currencies.set(simplify(format(amount)).replace(/\d(.\d)?/, ''), currency)
      }
    }
    return currencies
  },
)

/** The currency that a simplified code, symbol or name stands for, if any. */
function findCurrency(symbol: string, isSuffix: boolean, locale = 'en'): string | undefined {
  // Which currency has a sign does not matter. Cents are left out: 50¢ is not 50.
  if (/^(?!¢)[\p{Sc}円元원]$/u.test(symbol)) return 'USD'
  const code = symbol.toUpperCase()
  if (Intl.supportedValuesOf('currency').includes(code)) return code
  const currency = currenciesBy(locale, 'symbol').get(symbol)
  // 5K, 5L and 5p are thousands, lakhs and pence, unless the locale itself writes money so.
  if (isSuffix && /^[bklmpt]$/.test(symbol)) {
    const amount = currency && (1).toLocaleString(locale, { style: 'currency', currency })
    return amount && simplify(amount).endsWith(symbol) ? currency : undefined
  }
  return (
    currency ??
    currenciesBy(locale, 'narrowSymbol').get(symbol) ??
    currenciesBy(locale, 'name').get(symbol)
  )
}

/** The digits of `body`, which has digits and marks only, before and after its decimal mark. */
function splitDigits(body: string, locale: string | undefined, currency?: string): string[] {
  const plain = marksOf(locale)
  const money = marksOf(locale, currency ?? 'USD')
  const decimal = (currency && /[.,]/.exec(money.decimal)?.[0]) || plain.decimal
  const other = decimal === '.' ? ',' : '.'

  /** Only whole groups count as grouping: "1,5" in English is neither 1.5 nor 15. */
  function splitAt(mark: string): string[] | undefined {
    // The Arabic decimal mark, and a currency sign as in 12€50, can be nothing else.
    const [whole = '', fraction = '', ...rest] = body.split(RegExp(`[${mark}٫$€]`))
    const isGrouped = RegExp(
      `^(\\d*|[1-9]\\d{0,2}(\\D)((\\d{3}\\2)*|(\\d\\d\\2)*)(\\d{3}|\\d{${plain.groupSize}}))$`,
    ).test(whole)
    if (isGrouped && !rest.length && !/\D/.test(fraction))
      return [whole.replace(/\D/g, ''), fraction]
  }
  const refuseMark = (): never =>
    refuse('wrongDecimalMark', `Ambiguous number: use "${decimal}" for decimals`, decimal)

  // One mark before three digits has two readings, so the locale must tell which.
  const lone = /^[1-9]\d{0,2}([.,،])\d{3}$/.exec(body)?.[1]
  // Its own digits may have a grouping mark of their own.
  const groups = locale ? plain.group + money.group + (1e7).toLocaleString(locale) : ''
  if (lone === decimal) {
    if (!locale || (lone === plain.group && money.places < 3)) refuseReadings(body)
  } else if (lone && !groups.includes(lone)) {
    refuseMark()
  }
  // The other mark is read where it cannot be grouping. Those who group with commas never mean it.
  return (
    splitAt(decimal) ??
    (other === ',' && plain.group === ',' ? undefined : splitAt(other)) ??
    (body.includes(other) ? refuseMark() : refuseNumber())
  )
}

export const refuseNumber = (): never => refuse('notANumber', 'Not a number')

/** Refuses a text such as `1.234`, whose mark may be for decimals or for thousands. */
export function refuseReadings(text: string): never {
  refuse('ambiguousNumber', `Ambiguous number: ${text} or ${text.replace(/[.,]/, '')}`, text)
}

// What is before the digits, the digits with their marks, an exponent, and what is after. A leading
// mark is for decimals in ".5" and "$.50", but part of the symbol in "Rs.500".
const NUMBER =
  /^(\D*?)((?:(?<![^-+( $€£])[.,٫])?\d+(?:(?:[ '’٬،⹁.,٫]|[$€](?=\d\d))\d+)*[.,٫]?)(?:e([-+]?\d{1,3}))?(\D*)$/i

/** Reads a number as those who write `lang` spell it, and gives all its digits, as in `-1234.50`. */
export function readDigits(text: string, lang?: string): string {
  const typed = normalize(text)
    // In 12,- and 500/- the dash says that there are no cents.
    .replace(/(?<=\d)[.,:/]-+/, '')
    .replace(/^[▲△ー]/, '-')
  const [, before = '', body = '', exponent = 0, after = ''] = NUMBER.exec(typed) ?? refuseNumber()
  // The hyphen in a name such as US-Dollar is no minus.
  const signs = `${before}0${after}`.replace(/\p{L}[^0]*\p{L}|[^-+()0]/gu, '')
  const [prefix, suffix] = [simplify(before), simplify(after)]
  if (!/^([-+]?0|0-|\(0\))$/.test(signs) || (prefix && suffix)) refuseNumber()

  const symbol = prefix + suffix
  const currency = symbol && (findCurrency(symbol, !prefix, localeOf(lang)) ?? refuseNumber())
  const [whole, fraction = ''] = /\D/.test(body)
    ? splitDigits(body, localeOf(lang), currency || undefined)
    : [body]
  const places = fraction.length - +exponent
  const digits = (whole + fraction).padStart(places + 1, '0')
  const sign = /[-(]/.test(signs) ? '-' : ''
  return places > 0
    ? `${sign}${digits.slice(0, -places)}.${digits.slice(-places)}`
    : sign + digits + '0'.repeat(-places)
}

const significant = (digits: string): string =>
  /[1-9](\d*[1-9])?/.exec(digits.replace('.', ''))?.[0] ?? ''

/** As {@link readDigits}, for a `number`. One that would be rounded is refused. */
export function readNumber(text: string, lang?: string): number {
  const digits = readDigits(text, lang)
  const value = +digits
  if (isFinite(value) && significant(`${value}`) === significant(digits)) return value
  return Math.abs(value) < 2 ** 53
    ? refuse('tooManyDigits', 'Too many digits')
    : refuse('numberTooLarge', 'Number too large')
}

/** As {@link readDigits}, for a whole number of any size. */
export function readBigInt(text: string, lang?: string): bigint {
  const [whole, fraction] = readDigits(text, lang).split('.')
  return +fraction! ? refuse('notAWholeNumber', 'Not a whole number') : BigInt(whole!)
}

/** Writes a number, or its digits, so that {@link readDigits} reads it back in the same language. */
export function writeNumber(value: number | string, lang?: string): string {
  return `${value}`.replace('.', () => marksOf(localeOf(lang)).decimal)
}
