/** The decimal and the grouping separator of a language, or of the browser's. */
function separators(lang: string | undefined): { decimal: string; group: string } {
  let sample: string
  try {
    sample = (11111.1).toLocaleString(lang, { numberingSystem: 'latn' })
  } catch {
    return separators(undefined)
  }
  return { decimal: sample.at(-2)!, group: sample[2]! }
}

/** Writes a number so that {@link readNumber} reads it back in the same language. */
export function writeNumber(value: number, lang?: string): string {
  return `${value}`.replace('.', () => separators(lang).decimal)
}

/**
 * Reads a number as people who write `lang` type it: padded, grouped, or in full-width or Arabic
 * digits. Blank is `null`. Rather than guess, it throws an error whose message names the cause.
 */
export function readNumber(text: string, lang?: string): number | null {
  const { decimal, group } = separators(lang)
  const typed = text
    .replace(/\p{Cf}/gu, '')
    // Only full-width characters and spaces: NFKC would turn a superscript into one more digit.
    .replace(/[！-ｚ\s]/g, (wide) => wide.normalize('NFKC'))
    .replace(/[٠-٩۰-۹]/g, (digit) => `${digit.charCodeAt(0) % 16}`)
    .replace('٫', decimal)
    .replace('−', '-')
    .trim()
  if (!typed) return null

  // Only whole groups count as grouping: "1,5" in English is neither 1.5 nor 15.
  const grouped = RegExp(`^[-+]?[1-9]\\d{0,2}([ '’٬${group}])(\\d{2,3}\\1)*\\d{3}(?!\\d)`)
  const plain = typed.replace(grouped, (whole) => whole.replace(/[^-\d]/g, ''))
  const value = +plain.replace(decimal, '.')

  if (/[^-+\d.,e]/i.test(plain)) throw Error('Not a number')
  if (plain.includes(decimal === '.' ? ',' : '.')) {
    throw Error(`Ambiguous number: use "${decimal}" for decimals`)
  }
  if (isNaN(value)) throw Error('Not a number')
  if (Math.abs(value) >= 2 ** 53) throw Error('Number too large')
  return value
}
