import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { readDate } from './date.ts'

beforeEach(() => {
  vi.stubEnv('TZ', 'America/New_York')
  vi.setSystemTime('2026-06-15')
})
afterEach(() => {
  vi.unstubAllEnvs()
  vi.useRealTimers()
})

test.each([
  ['en', '2024-05-03 '],
  ['en', '2024/05/03'],
  ['en', '5/3/24'],
  ['en', '05-03-2024'],
  ['en', '3 May 2024'],
  ['en', 'may 3, 2024'],
  ['en-GB', '03.05.2024'],
  ['de', '03.05.2024'],
  ['de_DE', '3. 5. 24'],
  ['de', '3. Mai 2024'],
  ['de', '2024-5-3'],
  ['sv', '3.5.2024'],
  ['ja', '２０２４年５月３日'],
  ['th', '3/5/2567'],
  ['th', '3/5/2024'],
  ['th', '3/5/67'],
  ['fa', '1403/02/14'],
  ['fa', '2024-05-03'],
  ['ja-u-ca-japanese', 'R6/5/3'],
])('in %s, %j is 3 May 2024', (lang, text) => {
  expect(readDate(text, lang)).toEqual(new Date('2024-05-03'))
})

test.each([
  ['de', '31/01/2024', '2024-01-31T00:00Z'],
  ['xx', '01/31/2024', '2024-01-31T00:00Z'],
  ['de', '1492-10-12', '1492-10-12T00:00Z'],
  ['de', '3.5.85', '1985-05-03T00:00Z'],
  ['de', '29.2.1600', '1600-02-29T00:00Z'],
  ['en', '2024-05-03 10:00', '2024-05-03T14:00Z'],
  ['en', '2024-05-03T10:00:01.5+02:00', '2024-05-03T08:00:01.500Z'],
])('in %s, %j is %s', (lang, text, date) => {
  expect(readDate(text, lang)).toEqual(new Date(date))
})

test.each([
  ...[
    '2024-02-30T10:00',
    '2023-02-29',
    '2024-13-01',
    '31/01/2024',
    '5/3',
    '5/3/202',
    'May 2024',
    '5/3/2024 BC',
    '45415',
    '5/3 10:00',
    '5/3 pm',
    'soon',
  ].map((text) => ['en', text, 'Not a date']),
  ['ja-u-ca-japanese', 'H6/5/3', 'Not a date'],
  ['en', '03.05.2024', 'Ambiguous date'],
  ['de', '03/05/2024', 'Ambiguous date'],
  ['sv', '03/05/24', 'Ambiguous date'],
  ['ky', '2024-05-03', 'Ambiguous date'],
  ['th', '3/5/24', 'Ambiguous year'],
  ['ar-SA', '24/10/1445', 'Not a date'],
  ['ar-SA', '1445-10-24', 'Not a date'],
  ['en-GB', '3/5/2567', 'Not a date'],
  ['de', '3.5.50', 'Ambiguous year'],
  ['en', '2024-03-10T02:30', 'No such time'],
  ['en', '2024-05-03T25:00', 'No such time'],
])('in %s, %j is refused: %s', (lang, text, message) => {
  expect(() => readDate(text, lang)).toThrow(message)
})

test('what a browser spelled is ISO in every language', () => {
  expect(readDate('2024-05-03', 'ky', true)).toEqual(new Date('2024-05-03'))
  expect(readDate('1403-02-14', 'fa', true)).toEqual(new Date('1403-02-14'))
})
