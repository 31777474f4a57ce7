import fc from 'fast-check'
import { expect, test } from 'vitest'
import { createForm, diffText } from '../index.ts'

test.each([
  ['aa', 'aaa', 1, 0, '', 'a'],
  ['aa', 'aaa', 2, 1, '', 'a'],
  ['aa', 'aaa', undefined, 2, '', 'a'],
  ['aaa', 'aa', 0, 0, 'a', ''],
  ['aaa', 'aa', 2, 2, 'a', ''],
  ['hello', 'help', 4, 3, 'lo', 'p'],
  ['abc', 'xbc', 99, 0, 'a', 'x'],
  ['😀', '😁', 2, 0, '😀', '😁'],
  ['a😀', 'a', 1, 1, '😀', ''],
  ['\u{1F600}', '\u{1FA00}', 2, 0, '\u{1F600}', '\u{1FA00}'],
])('%s to %s with the caret at %s', (before, after, caret, index, removed, inserted) => {
  expect(diffText(before, after, caret)).toEqual({ index, removed, inserted })
})

test('a splice gives the new text and never cuts a surrogate pair, wherever the caret is', () => {
  const text = fc.string({ unit: fc.constantFrom('a', 'b', '😀', '😁', '\u{1FA00}') })
  const caret = fc.option(fc.integer({ min: -2, max: 24 }), { nil: undefined })
  fc.assert(
    fc.property(text, text, caret, (before, after, at) => {
      const { index, removed, inserted } = diffText(before, after, at)
      const parts = [before.slice(0, index), inserted, before.slice(index + removed.length)]
      expect(parts.join('')).toBe(after)
      expect(before.startsWith(removed, index)).toBe(true)
      expect([...parts, removed].every((part) => part.isWellFormed())).toBe(true)
    }),
    { seed: 1, numRuns: 3000 },
  )
})

test('typing into a missing string first makes it empty, so that the typing is a splice', () => {
  const form = createForm({ initialValues: { note: null } })
  const log = []
  form.on('commit', ({ changes }) => log.push(changes))
  form.editText('note', '')
  form.editText('note', 'a')
  form.editText('note', 'a')
  expect(log).toEqual([
    [
      { type: 'set', path: ['note'], previous: null, next: '' },
      { type: 'splice', path: ['note'], index: 0, removed: '', inserted: 'a' },
    ],
  ])
})
