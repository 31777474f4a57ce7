import type { Component } from '@formweave/ot'
import { expect, it } from 'vitest'
import { randomOp, seeded } from '../../test/random.ts'
import { Batch } from './batch.ts'
import { Head } from './head.ts'
import { resolveLimits } from '../limits.ts'
import { Refusal } from '../refusal.ts'
import { json0 } from '../sharedb.ts'
import { storageOf } from '../stores/adapter.ts'
import { memoryStore } from '../stores/memory.ts'
import { parseComponents } from '../checks/shape.ts'

const limits = resolveLimits()
const target = { collection: 'forms', id: 'a', limits, draftSchema: undefined }

/** Under the same paths each has another kind of value, so an op made for one is odd in the others. */
const DOCUMENTS = [
  { a: ['😀x', 'y', ['z']], b: 1 },
  { a: { 0: '😀x', 1: {}, 2: [1] }, b: 'text' },
  { a: 'x😀y', b: [{ a: 1 }] },
  { a: [{ a: 'x' }, 5, { 0: 'z' }], b: { 0: null } },
]

it('applies whole or refuses an op that was made for another document and is then transformed', async () => {
  const random = seeded(1)
  const outcomes = new Set()
  for (let i = 0; i < 2000; i++) {
    const original = random.pick(DOCUMENTS)
    const head = new Head({
      id: 'a',
      v: 1,
      type: json0.uri,
      data: structuredClone(original),
      m: {},
    })
    const batch = new Batch(target, head, storageOf(memoryStore()))
    const add = (op: Component[]) =>
      batch.add({
        op: { v: 1, op: parseComponents(op, limits) },
        access: 'write',
        author: undefined,
      })
    await add(randomOp(random, original, 3))
    const odd = [...randomOp(random, original, 1), ...randomOp(random, random.pick(DOCUMENTS), 1)]
    const error = await add(odd).then(Boolean, (error) => error)
    outcomes.add(error instanceof Refusal ? error.code : error)

    const replayed = batch.ops.flatMap(({ op }) => op!)
    expect(batch.snapshot.data).toEqual(json0.apply(structuredClone(original), replayed))
    batch.discard()
    expect(head.snapshot.data).toEqual(original)
  }
  expect(outcomes).toEqual(new Set([true, 'FW_REFUSED']))
})
