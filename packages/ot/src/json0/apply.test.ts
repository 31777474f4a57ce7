import json0 from 'ot-json0'
import { expect, test } from 'vitest'
import { applyOp, invertOp } from '../index.ts'

const start = () => ({ text: 'hello', count: 1, none: null, rows: ['a', 'b', { c: 'c' }] })

const valid: [string, any[]][] = [
  [
    'text',
    [
      { p: ['text', 5], si: '!' },
      { p: ['text', 0], sd: 'he' },
    ],
  ],
  [
    'text0',
    [
      {
        p: ['text'],
        t: 'text0',
        o: [
          { p: 1, d: 'ell' },
          { p: 1, i: 'ipp' },
        ],
      },
    ],
  ],
  ['an addition', [{ p: ['count'], na: 2 }]],
  [
    'keys',
    [
      { p: ['new'], oi: { a: [] } },
      { p: ['new', 'a', 0], li: 1 },
      { p: ['none'], od: null },
    ],
  ],
  [
    'rows',
    [
      { p: ['rows', 0], lm: 2 },
      { p: ['rows', 0], ld: 'b' },
      { p: ['rows', 1], ld: 'a', li: null },
    ],
  ],
  ['the root', [{ p: [], od: start(), oi: [1] }]],
  ['a wrong od', [{ p: ['text'], od: 'wrong', oi: 'x' }]],
  ['an oi over a value', [{ p: ['text'], oi: 'x' }]],
  ['an index as a string', [{ p: ['rows', '2', 'c', 0], si: 'x' }]],
]

test.each(valid)('applies %s as ot-json0 does, and its exact form inverts', (_, op) => {
  const before = structuredClone(op)
  const applied = applyOp(start(), op)
  expect(applied.document).toEqual(json0.type.apply(start(), op))
  expect(json0.type.apply(start(), applied.op)).toEqual(applied.document)
  expect(applyOp(applied.document, invertOp(applied.op)).document).toEqual(start())
  expect(op).toEqual(before)
})

test.each<[string, any]>([
  ['no path', { si: 'x' }],
  ['nothing', null],
  ['no action', { p: ['text'] }],
  ['a missing parent', { p: ['missing', 'a'], oi: 1 }],
  ['a prototype', { p: ['__proto__', 'polluted'], oi: 1 }],
  ['an inherited key', { p: ['constructor', 'polluted'], oi: 1 }],
  ['text in null', { p: ['none', 0], si: 'x' }],
  ['text in a list', { p: ['rows', 0], si: 'x' }],
  ['text past the end', { p: ['text', 99], si: 'x' }],
  ['other text than is there', { p: ['text', 0], sd: 'x' }],
  ['a number as text', { p: ['text', 0], si: 5 }],
  ['a string to add', { p: ['count'], na: '5' }],
  ['a move out of range', { p: ['rows', 0], lm: 9 }],
  ['a row far past the end', { p: ['rows', 5_000_000], ld: 1, li: 2 }],
  ['a negative index', { p: ['rows', -1], li: 2 }],
  ['a key in a list', { p: ['rows', 0], oi: 2 }],
  ["a list's length", { p: ['rows', 'length'], na: 2 }],
  ['a row in an object', { p: ['text'], li: 2 }],
  ['an unknown subtype', { p: ['text'], t: 'rich-text', o: [] }],
  ['no document left', { p: [], od: {} }],
])('refuses %s, and takes back the steps before it', (_, bad) => {
  const document = start()
  const good = [
    { p: ['text', 5], si: '!' },
    { p: ['rows', 0], lm: 1 },
    { p: ['rows', 0], ld: 'b' },
    { p: ['rows', 2], li: 'z' },
    { p: ['extra'], oi: 1 },
  ]
  expect(() => applyOp(document, [...good, bad])).toThrow(/^Formweave: /)
  expect(document).toStrictEqual(start())
})
