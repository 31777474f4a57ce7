import { createForm, type Form } from '@formweave/core'
import { expect, onTestFinished, test, vi } from 'vitest'
import type { Adapter, Spec } from '../adapters/adapter.ts'
import { control, createContainer, fill, input, mounter, rendered } from './harness.ts'

/** Counts the form's live subscriptions and listeners. */
function countListeners(form: Form) {
  const live = new Set<object>()
  for (const method of ['subscribe', 'on'] as const) {
    const listen = form[method] as (...args: unknown[]) => () => void
    form[method] = (...args: unknown[]) => {
      const stop = listen(...args)
      live.add(stop)
      return () => void (live.delete(stop), stop())
    }
  }
  return () => live.size
}

export function lifecycle(adapter: Adapter) {
  const mount = mounter(adapter)

  test('a control added later is bound, and one removed is not', async () => {
    const { form, update } = mount({ a: 'one', b: 'two' }, [input('a')])
    const removed = control('a')
    update([input('b')])
    await rendered()
    expect(control('b').value).toBe('two')
    fill('b', 'three')
    removed.value = 'lost'
    removed.dispatchEvent(new Event('input'))
    expect(form.values).toEqual({ a: 'one', b: 'three' })
  })

  test('a removed control takes its focus with it', async () => {
    const { form, update } = mount({ a: 1 }, [input('a')])
    control('a').focus()
    update([])
    await rendered()
    expect(form.focusedPath).toBeUndefined()
  })

  test('unmounting leaves no listener on the form or on a control', async () => {
    const form = createForm({
      initialValues: { a: '', b: 'x', c: 'x', rows: [{ tags: [''] }, { tags: [] }] },
    }) as Form
    const listeners = countListeners(form)
    const added = vi.spyOn(HTMLInputElement.prototype, 'addEventListener')
    const removed = vi.spyOn(HTMLInputElement.prototype, 'removeEventListener')
    onTestFinished(() => [added, removed].forEach((spy) => spy.mockRestore()))
    // React puts an `invalid` listener of its own on each input.
    const count = (spy: typeof added) =>
      spy.mock.calls.filter(([type]) => type !== 'invalid').length

    const { unmount } = adapter.mount(createContainer(), form, [
      input('a'),
      { ...input('b', 'radio'), choices: ['x', 'y'] },
      { path: 'c', tag: 'select', choices: ['x'] },
      { list: 'rows', row: [{ list: 'tags', row: [input('')] }] },
    ])
    form.move('rows', 0, 1)
    await rendered()
    expect(listeners()).toBeGreaterThan(0)
    expect(count(added)).toBeGreaterThan(count(removed))
    unmount()
    await rendered()
    expect([listeners(), count(removed)]).toEqual([0, count(added)])
  })

  const initialValues = {
    text: 'a',
    notes: 'a',
    n: 1,
    box: true,
    radio: 'x',
    select: 'y',
    range: 3,
    color: '#ff0000',
  }
  const specs: Spec[] = [
    input('text'),
    { path: 'notes', tag: 'textarea' },
    input('n', 'number'),
    input('box', 'checkbox'),
    { ...input('radio', 'radio'), choices: ['x', 'y'] },
    { path: 'select', tag: 'select', choices: ['x', 'y', 'z'] },
    input('range', 'range', { max: '10' }),
    input('color', 'color'),
  ]

  async function hydrateAfter(edit: () => void) {
    const container = createContainer()
    container.innerHTML = await adapter.renderToString(createForm({ initialValues }) as Form, specs)
    edit()
    const form = createForm({ initialValues }) as Form
    await adapter.hydrate(container, form, specs)
    await rendered()
    return form
  }

  test('hydrating untouched markup leaves the form clean and shows its values', async () => {
    const form = await hydrateAfter(() => {})
    expect(form.dirtyPaths).toEqual([])
    const shown = ['text', 'notes', 'n', 'select', 'range'].map((name) => control(name).value)
    expect(shown).toEqual(['a', 'a', '1', 'y', '3'])
    expect([control('box').checked, control('radio', 'x').checked]).toEqual([true, true])
  })

  test('what was entered before hydration is taken up, not wiped', async () => {
    const form = await hydrateAfter(() => {
      control('text').value = 'typed'
      control('notes').value = 'typed too'
      control('n').value = '2'
      control('radio', 'x').checked = false
      control('radio', 'y').checked = true
      control('select').value = 'z'
    })
    const entered = { text: 'typed', notes: 'typed too', n: 2, radio: 'y', select: 'z' }
    expect(form.values).toEqual({ ...initialValues, ...entered })
    expect([control('text').value, control('notes').value]).toEqual(['typed', 'typed too'])
    expect(control('radio', 'y').checked).toBe(true)
  })

  test('mounting takes the same work per field however many there are', () => {
    const readsFor = (count: number) => {
      const names = Array.from({ length: count }, (_, index) => `f${index}`)
      const form = createForm({
        initialValues: Object.fromEntries(names.map((it) => [it, it])),
      }) as Form
      const get = vi.spyOn(form, 'get')
      adapter
        .mount(
          createContainer(),
          form,
          names.map((name) => input(name)),
        )
        .unmount()
      return get.mock.calls.length / count
    }
    expect(readsFor(1300)).toBe(readsFor(13))
  })
}
