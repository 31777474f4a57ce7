import { createForm, type Form } from '@formweave/core'
import { fireEvent } from '@testing-library/dom'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { bindList, rowOf, type ListOptions } from './list.ts'

const all = (selector: string) => [...document.querySelectorAll<HTMLInputElement>(selector)]
const shown = () => all('input').map((input) => `${input.name}=${input.value}`)
const nested = (name: string) =>
  `<div><p data-list="tags"><template><input name="${name}"></template></p></div>`

function bind(row: string, rows: unknown[] | undefined, options?: ListOptions) {
  document.body.innerHTML = `<main><h1></h1><template>${row}</template><hr></main>`
  const form = createForm({ initialValues: { rows } }) as Form
  const container = document.querySelector('main')!
  const unbind = bindList(container, form, 'rows', container.querySelector('template')!, options)
  return { form, container, unbind }
}

test('rows of several elements go where the template is, and leave when unbound', () => {
  const { form, container, unbind } = bind('<dt></dt> <dd></dd>', undefined)
  const tags = () => [...container.children].map((child) => child.localName).join()
  form.set('rows', [1, 2])
  expect(tags()).toBe('h1,dt,dd,dt,dd,template,hr')
  unbind()
  form.insert('rows', 3)
  expect(tags()).toBe('h1,template,hr')
})

test.each(['', 'rows.*.tags.*'])('the name %j is a nested row itself', (name) => {
  const { form } = bind(nested(name), [{ tags: ['a'] }, { tags: ['b', 'c'] }])
  expect(shown()).toEqual(['rows.0.tags.0=a', 'rows.1.tags.0=b', 'rows.1.tags.1=c'])
  fireEvent.input(all('input')[2]!, { target: { value: 'd' } })
  expect(form.get('rows.1.tags')).toEqual(['b', 'd'])
})

test('ids are each row’s own, and references to the page’s stay', () => {
  bind('<p><label for="a"></label><input id="a" name="" aria-labelledby="title a"></p>', ['x', 'y'])
  const [first, second] = all('input')
  expect(first!.id).not.toBe(second!.id)
  expect(document.querySelectorAll('label')[1]!.control).toBe(second)
  expect(second!.getAttribute('aria-labelledby')).toBe(`title ${second!.id}`)
})

test('a row’s message describes its control, and moves with it', () => {
  const { form } = bind('<p><input name="a"><output data-error-for="a"></output></p>', [{}, {}])
  form.setErrors([{ path: 'rows.0.a', message: 'Taken' }])
  form.swap('rows', 0, 1)
  expect(all('output').map((it) => it.textContent)).toEqual(['', 'Taken'])
  expect(all('input').map((it) => it.getAttribute('aria-describedby'))).toEqual([
    null,
    all('output')[1]!.id,
  ])
})

test('rowOf and onRow tell where a row is now', () => {
  const { form, container } = bind(nested(''), [{ tags: ['a'] }, { tags: [] }], {
    onRow: (element, row) => (element.title = row.path),
  })
  form.move('rows', 0, 1)
  expect(all('[title]').map((it) => it.title)).toEqual(['rows.0', 'rows.1', 'rows.1.tags.0'])
  expect(rowOf(all('input')[0]!)).toMatchObject({ list: 'rows.1.tags', index: 0 })
  expect(rowOf(all('p')[1]!)).toEqual({
    key: form.keysAt('rows')[1],
    index: 1,
    path: 'rows.1',
    list: 'rows',
  })
  expect(rowOf(container)).toBeUndefined()
})

test('a template that cannot make a row is refused', () => {
  expect(() => bind('text', [])).toThrow('has no element')
  expect(() => bind('<p data-list="tags"></p>', [{}])).toThrow('data-list="tags" has no <template>')
})

test('after any batch of row changes the page shows the values, and focus is kept', () => {
  const step = fc.tuple(
    fc.constantFrom('insert', 'remove', 'move'),
    fc.boolean(),
    fc.nat(),
    fc.nat(),
    fc.nat(),
  )
  fc.assert(
    fc.property(fc.array(fc.array(step, { maxLength: 3 }), { maxLength: 6 }), (batches) => {
      const { form } = bind(nested(''), [
        { tags: ['a', 'b'] },
        { tags: ['c', 'd'] },
        { tags: ['e'] },
      ])
      const focused = all('input')[2]!
      let count = 0
      focused.focus()
      for (const steps of batches) {
        form.batch(() => {
          for (const [action, wantsInner, row, a, b] of steps) {
            const rows = form.keysAt('rows').length
            const isInner = wantsInner && rows > 0
            const list: string = isInner ? `rows.${row % rows}.tags` : 'rows'
            const { length } = form.keysAt(list)
            const tag = `new${count++}`
            if (action === 'insert')
              form.insert(list, isInner ? tag : { tags: [tag] }, a % (length + 1))
            else if (length) form[action](list, a % length, b % length)
          }
        })
        const expected = (form.get('rows') as { tags: string[] }[]).flatMap(({ tags }, row) =>
          tags.map((tag, index) => `rows.${row}.tags.${index}=${tag}`),
        )
        expect(shown()).toEqual(expected)
        expect(document.activeElement === focused).toBe(expected.some((it) => it.endsWith('=c')))
      }
    }),
    { seed: 1, numRuns: 60 },
  )
})
