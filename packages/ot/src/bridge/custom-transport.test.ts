import { readFileSync } from 'node:fs'
import { createForm } from '@formweave/core'
import { transformSync } from 'esbuild'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import * as ot from '../index.ts'

const page = readFileSync(new URL('../../../../docs/custom-transport.md', import.meta.url), 'utf8')
const { code } = transformSync(/```ts\n(.*?)```/s.exec(page)![1]!, { loader: 'ts', format: 'cjs' })
const recipe = { exports: {} as any }
new Function('module', 'require', code)(recipe, () => ot)
const { createHub, connect } = recipe.exports

const initialValues = { text: '', choice: 0, rows: [{ name: '' }, { name: '' }] }

/** Three forms, each with a queue of JSON to the hub and one back. */
function star() {
  const accept = createHub(structuredClone(initialValues))
  return [0, 1, 2].map(() => {
    const form = createForm({ initialValues })
    const [up, down] = [[], []] as string[][]
    const toHub = accept((message) => down!.push(JSON.stringify(message)))
    const toClient = connect(form, (message) => up!.push(JSON.stringify(message)))
    const sendUp = () => up!.splice(0, 1).map((text) => toHub(JSON.parse(text))).length
    const sendDown = () => down!.splice(0, 1).map((text) => toClient(JSON.parse(text))).length
    sendDown()
    return { accept, form, sendUp, sendDown }
  })
}

test('the recipe converges under random edits and delays, and loses no typing', () => {
  const step = fc.tuple(fc.nat(2), fc.nat(9), fc.nat(99))
  fc.assert(
    fc.property(fc.array(step, { minLength: 40, maxLength: 80 }), (steps) => {
      const clients = star()
      const typed: string[] = []
      for (const [who, what, where] of steps) {
        const { form, sendUp, sendDown } = clients[who]!
        const { length } = form.keysAt('rows')
        const row = where % (length || 1)
        if (what < 2) sendUp()
        else if (what < 4) sendDown()
        else if (what === 4) {
          const chars = [...form.get('text')]
          typed.push(String.fromCodePoint(0x1f600 + typed.length))
          form.editText(
            'text',
            chars.toSpliced(where % (chars.length + 1), 0, typed.at(-1)!).join(''),
          )
        } else if (what === 5) form.set('choice', where)
        else if (what === 6 || !length) form.insert('rows', { name: `${where}` }, row)
        else if (what === 7) form.move('rows', row, length - 1)
        else if (what === 8) form.remove('rows', row)
        else form.editText(`rows.${row}.name`, `${where}`)
      }
      while (clients.some(({ sendUp, sendDown }) => sendUp() + sendDown()));

      let document: any
      clients[0]!.accept(({ snapshot }) => (document = snapshot))
      for (const { form } of clients) expect(form.values).toEqual(document)
      expect([...document.text].sort()).toEqual(typed)
    }),
    { seed: 1, numRuns: 100 },
  )
}, 60_000)
