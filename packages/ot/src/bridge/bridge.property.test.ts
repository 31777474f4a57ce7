import { createForm } from '@formweave/core'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { createHistory, invertOp } from '../index.ts'
import { createRoomBridge } from './bridge.ts'

const fields = {
  'a.*.double': { compute: ({ get, path }) => 2 * get([...path.slice(0, 2), 'qty']) },
  'b.*.double': { compute: ({ get, path }) => 2 * get([...path.slice(0, 2), 'qty']) },
  notes: { merge: 'text' },
  phone: { merge: 'replace' },
  stay: { merge: 'replace' },
  tags: { merge: 'set' },
} as const

const initialValues = { a: [{ id: 0, qty: 1 }], b: [], notes: 'abc', stay: { from: 0, to: 0 } }

/** Each edit gets a number that no other has had, and one that picks among what there is. */
const EDITS = [
  (form, n, pick) => form.insert(pick % 2 ? 'a' : 'b', { id: n, qty: 1 }, 0),
  (form, _, pick) => form.get('a.0') && form.remove('a', pick % form.get('a').length),
  (form, n) => form.get('a.0') && form.set('a.0.qty', n),
  (form, n) => form.get('b.0') && form.editText('b.0.name', `${form.get('b.0.name') ?? ''}${n}`),
  (form, n) => form.get('b.0') && form.set('b.0', { id: n, qty: 2 }),
  (form) => form.get('a.0') && form.moveTo('a', 0, 'b', 0),
  (form) => form.get('b.0') && form.moveTo('b', 0, 'a'),
  (form) => form.set('a', form.get('a').toReversed()),
  (form, n, pick) => form.set('notes', form.get('notes').slice(pick % 3) + n),
  (form, n, pick) => form.editText('phone', pick % 3 ? `${n}:${n}` : ''),
  (form, n) => form.set('stay', { from: n, to: n }),
  (form, _, pick) =>
    form.set(
      'tags',
      ['x', 'y', 'z'].filter((_, bit) => (pick >> bit) & 1),
    ),
]

function user() {
  const errors = []
  const form = createForm<any>({ initialValues, fields, onError: (error) => errors.push(error) })
  const ops = []
  const bridge = createRoomBridge(form, { send: (op) => ops.push(op) })
  return { form, ops, bridge, errors, history: createHistory(form, { groupMs: Infinity }) }
}

const turn = fc.record({
  who: fc.nat(1),
  action: fc.oneof(
    { weight: 3, arbitrary: fc.nat(EDITS.length - 1) },
    fc.constantFrom('undo', 'undo', 'redo'),
  ),
  pick: fc.nat(7),
  isRefused: fc.nat(5).map((n) => !n),
})

test('through edits, undos and refusals, two forms agree and keep to what their fields declare', () => {
  fc.assert(
    fc.property(fc.array(turn, { maxLength: 40, size: 'max' }), (turns) => {
      const users = [user(), user()]
      turns.forEach(({ who, action, pick, isRefused }, index) => {
        const [{ form, ops, bridge, history }, other] = [users[who], users[1 - who]]
        if (typeof action === 'number') EDITS[action](form, index + 1, pick)
        else history[action]()
        const op = ops.splice(0).flat()
        if (isRefused) bridge.rollBack(invertOp(op))
        else other.bridge.receive(op)

        const { a, b, phone, stay, tags = [] } = form.values
        expect(other.form.values).toEqual(form.values)
        expect(JSON.stringify(op)).not.toContain('double')
        expect(phone ?? '').toMatch(/^((\d+):\2)?$/)
        expect(stay.to).toBe(stay.from)
        for (const list of [tags, [...a, ...b].map(({ id }) => id)]) {
          expect(list).toEqual([...new Set(list)])
        }
      })
      expect(users.flatMap(({ errors }) => errors)).toEqual([])
    }),
    { seed: 13, numRuns: 150 },
  )
})
