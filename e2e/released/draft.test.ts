import type { Form } from '@formweave/core'
import { expect, onTestFinished, test } from 'vitest'
import { loadRelease, today, type Build } from './builds.ts'
import { describeReleases } from './releases.ts'
import { AWKWARD, LONE_SURROGATE, ORDER } from './rooms.ts'

describeReleases("its draft opens whole in today's", (root) => {
  test.each([undefined, 2, 'b'])('with the version %s', async (version) => {
    const items = new Map<string, string>()
    const storage = {
      getItem: (key) => items.get(key) ?? null,
      setItem: (key, text) => void items.set(key, text),
      removeItem: (key) => void items.delete(key),
    }
    const errors: Error[] = []
    function open(build: Build) {
      const initialValues = { ...ORDER, pin: '', coupon: 'SPRING', sizes: { $min: 1, max: 2 } }
      const form = build.createForm({ initialValues }) as Form
      const onError = (error) => errors.push(error)
      const options = { key: 'order', storage, version, exclude: ['pin'], onError }
      onTestFinished(build.persistDraft(form, options))
      return form
    }

    const old = open((await loadRelease(root)).build)
    old.editText('title', `Desks ${LONE_SURROGATE}`)
    old.set('awkward', AWKWARD)
    old.set('sizes.$min', new Date(3))
    old.set('coupon', undefined)
    old.set('qty', null)
    old.set('pin', '1234')
    old.insert('items.1.parts', { name: 'top', $at: new Date(7) })
    old.move('items', 1, 0)

    const values = {
      ...ORDER,
      title: `Desks ${LONE_SURROGATE}`,
      awkward: AWKWARD,
      sizes: { $min: new Date(3), max: 2 },
      qty: null,
      pin: '',
      items: [{ name: 'ash', parts: [{ name: 'top', $at: new Date(7) }] }, ORDER.items[0]],
    }
    const form = open(today)
    expect(form.values).toEqual(values)
    expect([form.isDirtyAt('title'), form.isDirtyAt('colour')]).toEqual([true, false])

    form.set('colour', 'blue')
    const reloaded = open(today)
    expect(reloaded.values).toEqual({ ...values, colour: 'blue' })
    reloaded.reset()
    expect([[...items], errors]).toEqual([[], []])
  })
})
