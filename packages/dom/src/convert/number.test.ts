import fc from 'fast-check'
import { expect, test } from 'vitest'
import { readNumber, writeNumber } from './number.ts'

test.each([
  ['en', ' 12 ', 12],
  ['en', '', null],
  ['en', ' \u00a0', null],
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
])('in %s, %j is %j', (lang, text, value) => {
  expect(readNumber(text, lang)).toBe(value)
})

test.each([
  ['en', '1,5', 'Ambiguous number: use "." for decimals'],
  ['en', '0,500', 'Ambiguous number: use "." for decimals'],
  ['en', '1,2345', 'Ambiguous number: use "." for decimals'],
  ['en', '1.234,5', 'Ambiguous number: use "." for decimals'],
  ['de', '1.5', 'Ambiguous number: use "," for decimals'],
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
  ['en', '9007199254740993', 'Number too large'],
])('in %s, %j is refused: %s', (lang, text, message) => {
  expect(() => readNumber(text, lang)).toThrow(message)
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
})
