import { createForm, type Form } from '@formweave/core'
import { expect, test } from 'vitest'
import { editsOf, initialValues, local } from '../../../sync/test/simulation/edits.ts'
import { Ledger } from '../../../sync/test/simulation/ledger.ts'
import { Random } from '../../../sync/test/simulation/random.ts'
import { applyOp, createBridge, transformOps, type Json, type Op } from '../index.ts'
import { diff } from './diff.ts'
import { rebase } from './rebase.ts'

const after = (document: Json, ...ops: Op[]) => applyOp(structuredClone(document), ops.flat())

/** A document, and two ops made on it independently. */
function crossing(seed: number, edits: number) {
  const [random, ledger] = [new Random(seed), new Ledger()]
  const edit = (values: object, count: number) => {
    const form = createForm({ initialValues: values }) as Form
    const ops: Op[] = []
    const bridge = createBridge(form, { send: (op) => ops.push(op), local })
    const { merging, clashing } = editsOf(form, random, ledger, 0)
    for (let i = 0; i < count; i++) random.run([...merging, ...clashing])
    return { values: form.values as object, document: bridge.snapshot(), op: ops.flat() }
  }
  const { values, document } = edit(initialValues, 15)
  return { document, mine: edit(values, edits).op, theirs: edit(values, edits).op }
}

const seeds = (count: number) => Array.from({ length: count }, (_, seed) => seed)

test('a step that was sent fares exactly as ot-json0 says', () => {
  for (const seed of seeds(800)) {
    const { mine, theirs } = crossing(seed, 1)
    const pair = [mine.slice(0, 1), theirs.slice(0, 1)] as const
    expect(rebase(...pair, { isSent: true }) ?? pair, `seed ${seed}`).toEqual(transformOps(...pair))
  }
})

test.each([true, false])('both orders end alike, in exact ops (sent: %s)', (isSent) => {
  for (const seed of seeds(150)) {
    const { document, mine, theirs } = crossing(seed, 12)
    const [mineAfter, theirsAfter] = rebase(mine, theirs, { isSent }) ?? [mine, theirs]
    const [here, there] = [after(document, mine, theirsAfter), after(document, theirs, mineAfter)]
    const effective = (op: Op) => op.filter(({ p, lm }) => lm !== p.at(-1))
    expect(here.document, `seed ${seed}`).toEqual(there.document)
    expect(there.op, `seed ${seed}`).toEqual(effective([...theirs, ...mineAfter]))
  }
})

test.each([undefined, 'replace', 'set'] as const)(
  'a diff leads to the other document (%s)',
  (merge) => {
    const rules = {
      mergeAt: (path) => (path.length ? merge : undefined),
      rowKeysAt: () => () => '',
    }
    for (const seed of seeds(100)) {
      const { document, mine } = crossing(seed, 8)
      const target = after(document, mine).document
      expect(after(document, diff(document, target, [], rules)).document).toEqual(target)
    }
  },
)
