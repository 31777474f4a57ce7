import fc from 'fast-check'
import { expect, test } from 'vitest'
import { readBigInt, readNumber, writeNumber } from './number.ts'

test.each([
  ['en', ' 12 ', 12],
  ['en', '1.', 1],
  ['en', '.5', 0.5],
  ['en', '+3', 3],
  ['en', '−3', -3],
  ['en', '-1,234,567.5', -1234567.5],
  ['en', '1 234', 1234],
  ['en', '1.5E3', 1500],
  ['en', '007', 7],
  ['en-IN', '12,34,567', 1234567],
  ['de', '1,5', 1.5],
  ['de', '1.234,5', 1234.5],
  ['de-CH', '1’234.5', 1234.5],
  ['de-CH', "1'234.5", 1234.5],
  ['es', '1.234,5', 1234.5],
  ['fr', '1 234,50', 1234.5],
  ['fr', '1\u202f234,50', 1234.5],
  ['ja', '－１，２３４．５', -1234.5],
  ['ar', '١٬٢٣٤٫٥', 1234.5],
  ['fa', '۱۲', 12],
  ['not a language', '12', 12],
  ['de_DE', '1.234', 1234],
  ['de_DE.UTF-8', '1.234', 1234],
  ['de-AT', '1.234,5', 1234.5],
  ['de-AT', '1.234', 1234],
  ['de', '1.5', 1.5],
  ['de-CH', '12,50', 12.5],
  ['fr', '1.234,5', 1234.5],
  ['bn', '১,২৩৪.৫', 1234.5],
  ['en', '$1,234.50', 1234.5],
  ['en', '$.50', 0.5],
  ['en', '12 usd', 12],
  ['en', '12 euros', 12],
  ['de', '12,50 €', 12.5],
  ['de', '12,- Euro', 12],
  ['de', '12,34 US-Dollar', 12.34],
  ['de', '12,34 St.-Helena-Pfund', 12.34],
  ['de', '12,34- EUR', -12.34],
  ['en-BE', 'JP¥1,234', 1234],
  ['de-CH', 'CHF 12.–', 12],
  ['fr', '12€50', 12.5],
  ['da', 'kr.500', 500],
  ['en-IN', 'Rs.500/-', 500],
  ['ja', '▲１，２３４円', -1234],
  ['en', '(1,234.50)', -1234.5],
  ['en', '$ (12)', -12],
  ['en', '12.5-', -12.5],
  ['en', '–3', -3],
  ['en', '6.02e23', 6.02e23],
  ['en', '0.10000000000000000000', 0.1],
])('in %s, %j is %j', (lang, text, value) => {
  expect(readNumber(text, lang)).toBe(value)
})

test.each([
  ['en', '1,5', 'Ambiguous number: use "." for decimals'],
  ['en', '0,500', 'Ambiguous number: use "." for decimals'],
  ['en', '1,2345', 'Ambiguous number: use "." for decimals'],
  ['en', '1.234,5', 'Ambiguous number: use "." for decimals'],
  ['de-CH', '1,234', 'Ambiguous number: use "." for decimals'],
  ['xx', '1.234', 'Ambiguous number: 1.234 or 1234'],
  ['en-DE', '€1.234', 'Ambiguous number: 1.234 or 1234'],
  ['fr', '1.234', 'Ambiguous number: use "," for decimals'],
  ['en', '1 234,567', 'Ambiguous number: use "." for decimals'],
  ['en', '1 2', 'Not a number'],
  ['en', '1.2.3', 'Not a number'],
  ['en', '-', 'Not a number'],
  ['en', '12 kg', 'Not a number'],
  ['en', '0x10', 'Not a number'],
  ['en', 'Infinity', 'Not a number'],
  ['en', '10²', 'Not a number'],
  ['en', '1½', 'Not a number'],
  ...[
    '5K',
    '$5k',
    '5 M€',
    '1.5M',
    '5L',
    '50p',
    '50¢',
    '12%',
    'about 12',
    '~5',
    '1-2',
    '--1',
    '(-1)',
    '(1',
    '一5',
    '₹.500',
    '1/2',
    '1:30',
  ].map((text) => ['en', text, 'Not a number']),
  ['de', '5 K', 'Not a number'],
  ['de', '5 Mio.', 'Not a number'],
  ['en', '9007199254740993', 'Number too large'],
  ['en', '1e999', 'Number too large'],
  ['en', '90071992547409.93', 'Too many digits'],
  ['en', '1e-999', 'Too many digits'],
])('in %s, %j is refused: %s', (lang, text, message) => {
  expect(() => readNumber(text, lang)).toThrow(message)
})

test('a bigint keeps every digit, and has no fraction', () => {
  const texts = ['9.007.199.254.740.993', '-12,00', '1,5e3']
  expect(texts.map((text) => readBigInt(text, 'de'))).toEqual([9007199254740993n, -12n, 1500n])
  expect(() => readBigInt('1,5', 'de')).toThrow('Not a whole number')
})

test('reads back what it writes, and what the language itself writes', () => {
  const langs = fc.constantFrom('en', 'de', 'fr', 'es', 'sv', 'de-CH', 'hi', 'ar-EG', 'fa', 'he')
  fc.assert(
    fc.property(langs, fc.integer(), (lang, thousandths) => {
      const value = thousandths / 1000
      expect(readNumber(writeNumber(value, lang), lang)).toBe(value)
      expect(readNumber(value.toLocaleString(lang), lang)).toBe(value)
    }),
    { seed: 1 },
  )
  fc.assert(
    fc.property(langs, fc.double({ noNaN: true, noDefaultInfinity: true }), (lang, value) => {
      expect(readNumber(writeNumber(value, lang), lang)).toBe(value || 0)
    }),
    { seed: 1 },
  )
})
