// What reading numbers and dates have in common: the locale, and the characters that people type.

/** `make`, with its latest results kept: an `Intl` formatter is too slow to make for each value. */
export function cached<Args extends (string | undefined)[], Result>(
  make: (...args: Args) => Result,
): (...args: Args) => Result {
  const results = new Map<string, Result>()
  return (...args) => {
    const key = args.join()
    // A server may take the language from the request, so there is no end to the keys.
    if (results.size > 99) results.clear()
    if (!results.has(key)) results.set(key, make(...args))
    return results.get(key)!
  }
}

/**
 * The locale for a `lang`, which pages also spell `de_DE` or `de_DE.UTF-8`. With no `lang` it is the
 * browser's. There is none for a language that `Intl` does not know: nothing is assumed of that.
 */
export function localeOf(lang = Intl.NumberFormat().resolvedOptions().locale): string | undefined {
  try {
    return Intl.NumberFormat.supportedLocalesOf(lang.trim().replaceAll('_', '-'))[0]
  } catch {
    const shorter = lang.replace(/[\W_][^\W_]*$/, '')
    return shorter === lang ? undefined : localeOf(shorter)
  }
}

/** The only digits of a numbering system that Unicode does not count as digits. */
const HAN_DIGITS = '〇一二三四五六七八九'

/** Unicode lays out the digits of each script in order, from zero. */
function valueOfDigit(digit: string): number {
  let value = 0
  while (/\p{Nd}/u.test(String.fromCodePoint(digit.codePointAt(0)! - value - 1))) value++
  return value % 10
}

/** The text with ASCII digits, punctuation, spaces and dashes, and without invisible marks. */
export function normalize(text: string): string {
  return (
    text
      .replace(/\p{Cf}/gu, '')
      // Only full-width characters and spaces: NFKC would turn a superscript into one more digit.
      .replace(/[！-ｚ\s]/g, (wide) => wide.normalize('NFKC'))
      .replace(/[\p{Pd}−]/gu, '-')
      // Beside other digits, a Han digit is part of a word, or stands in for a dash.
      .replace(/\p{Nd}/u.test(text) ? /\p{Nd}/gu : RegExp(`[${HAN_DIGITS}]`, 'g'), (digit) =>
        String(HAN_DIGITS.includes(digit) ? HAN_DIGITS.indexOf(digit) : valueOfDigit(digit)),
      )
      .trim()
  )
}
