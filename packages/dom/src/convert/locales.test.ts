// What `Intl` formats is read back, in every locale that it knows, by a control and from a post.
import { createForm } from '@formweave/core'
import fc from 'fast-check'
import { afterAll, beforeAll, expect, test, vi } from 'vitest'
import { bindInput } from '../bind/element.ts'
import { formDataToValues } from './form-data.ts'

beforeAll(() => void vi.setSystemTime('2026-06-15'))
afterAll(() => void vi.useRealTimers())

/** `Intl` has no list of its locales, so each language is tried with each region and script. */
function allLocales() {
  const letters = [...'abcdefghijklmnopqrstuvwxyz']
  const pairs = letters.flatMap((a) => letters.map((b) => a + b))
  const codes = pairs.flatMap((pair) => [pair, ...letters.map((letter) => pair + letter)])
  const languages = Intl.NumberFormat.supportedLocalesOf(codes).filter((it) => !it.includes('-'))
  const regions = new Intl.DisplayNames('en', { type: 'region', fallback: 'none' })
  const variants = [
    ...pairs.map((pair) => pair.toUpperCase()).filter((region) => regions.of(region)),
    ...['001', '150', '419', 'Adlm'],
    ...new Set(languages.map((language) => new Intl.Locale(language).maximize().script)),
  ]
  const tags = languages.flatMap((language) => variants.map((it) => `${language}-${it}`))
  const hasData = (tag: string) => new Intl.RelativeTimeFormat(tag).resolvedOptions().locale === tag
  return [...languages, ...tags.filter(hasData)]
}

const locales = [
  ...allLocales(),
  ...Intl.supportedValuesOf('numberingSystem').flatMap((system) =>
    ['en', 'de'].map((language) => `${language}-u-nu-${system}`),
  ),
]

/** The value, or else the message, that a control and a post agree on. */
function read(text: string, lang: string, type: string) {
  const form = createForm({ initialValues: { a: null } })
  const control = Object.assign(document.createElement('input'), { lang, value: text })
  control.dataset.type = type
  bindInput(control, form, 'a')()
  const typed = form.errors[0]?.message ?? form.values.a

  const formData = new FormData()
  formData.set('a', text)
  let message: string | undefined
  const onError = (error: { message: string }) => (message = error.message)
  const { a } = formDataToValues(formData, { a: null }, { lang, types: { a: type }, onError })
  expect(message ?? a).toEqual(typed)
  return typed as unknown
}

/** One seeded sample for each locale. */
const perLocale = <Value>(arbitrary: fc.Arbitrary<Value>) =>
  fc
    .sample(fc.noBias(arbitrary), { seed: 12, numRuns: locales.length })
    .map((value, index) => [locales[index]!, value] as const)

test('there are locales to try', () => {
  expect(locales).toEqual(expect.arrayContaining(['de-AT', 'fa', 'ff-Adlm', 'en-u-nu-hanidec']))
})

test('numbers', () => {
  const samples = fc.record({
    whole: fc.integer({ min: 1000, max: 999_999 }),
    cents: fc.integer().map((cents) => cents / 100),
    currency: fc.constantFrom(...Intl.supportedValuesOf('currency')),
    currencyDisplay: fc.constantFrom('symbol', 'code'),
  })
  const wrong = perLocale(samples).flatMap(([lang, { whole, cents, ...money }]) => {
    const twoPlaces = { style: 'currency', maximumFractionDigits: 2 } as const
    const cases: [number, Intl.NumberFormatOptions?][] = [
      [whole],
      [-whole / 1000],
      [cents],
      [whole, { style: 'currency', currency: 'JPY', currencyDisplay: 'narrowSymbol' }],
      [cents, { ...twoPlaces, ...money }],
      [-Math.abs(cents), { ...twoPlaces, currency: 'EUR', currencySign: 'accounting' }],
    ]
    return cases.flatMap(([value, options]) => {
      const text = value.toLocaleString(lang, options)
      const result = read(text, lang, 'number')
      return result === value ? [] : `${lang} ${text}: ${result}`
    })
  })
  expect(wrong).toEqual([])
})

test('dates, unless the locale writes two days alike', () => {
  const days = fc.integer({ min: 0, max: 25_000 }).map((day) => new Date(day * 86_400_000))
  const wrong = perLocale(days).flatMap(([lang, date]) => {
    const padded = { year: 'numeric', month: '2-digit', day: '2-digit' } as const
    const formats = [{}, padded, { dateStyle: 'short' } as const].map(
      (style) => new Intl.DateTimeFormat(lang, { ...style, timeZone: 'UTC' }),
    )
    const swapped = new Date(
      Date.UTC(date.getUTCFullYear(), date.getUTCDate() - 1, date.getUTCMonth() + 1),
    )
    const twins = [...formats.map((it) => it.format(swapped)), swapped.toISOString().slice(0, 10)]
    return formats.flatMap((format) => {
      const text = format.format(date)
      const result = read(text, lang, 'date')
      const isRefusedTwin = twins.includes(text) && /^Ambiguous date/.test(`${result}`)
      // The Buddhist years 2513 to 2547 end as Gregorian years do that are nearer to today.
      const isRefusedYear =
        format.resolvedOptions().calendar !== 'gregory' &&
        date.getUTCFullYear() < 2005 &&
        /^Ambiguous year/.test(`${result}`)
      return Number(result) === +date || isRefusedTwin || isRefusedYear
        ? []
        : `${lang} ${text}: ${result}`
    })
  })
  expect(wrong).toEqual([])
})
