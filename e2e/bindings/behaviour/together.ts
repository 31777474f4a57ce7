import { fireEvent } from '@testing-library/dom'
import { expect, test } from 'vitest'
import type { Adapter } from '../adapters/adapter.ts'
import { asPeer, control, fill, input, messageOf, mounter, rendered, type } from './harness.ts'

const shown = () => [...document.querySelectorAll('input')].map((it) => `${it.name}=${it.value}`)

function focusAt(name: string, start: number, end = start) {
  const element = control(name)
  element.focus()
  element.setSelectionRange(start, end)
  return element
}

export function together(adapter: Adapter) {
  const mount = mounter(adapter)
  const mountRows = (options = {}) =>
    mount(
      { rows: [{ a: 'one' }, { a: 'two' }, { a: 'three' }] },
      [{ list: 'rows', row: [input('a')] }],
      options,
    )

  test('a selection stays on its characters when a peer edits on both sides of it', () => {
    const { form } = mount({ a: 'aaaa' }, [input('a')])
    const element = focusAt('a', 1, 3)
    asPeer(form, () => {
      form.editText('a', 'aaaaa', 2)
      form.editText('a', 'aaaaaa', 5)
    })
    expect([element.value, element.selectionStart, element.selectionEnd]).toEqual(['aaaaaa', 2, 4])
  })

  test('the caret tells which of several equal characters was typed', () => {
    const { form } = mount({ a: 'aa' }, [input('a')])
    const changes: unknown[] = []
    form.on('commit', (commit) => changes.push(...commit.changes))
    type(focusAt('a', 1), 'a')
    expect(changes).toMatchObject([{ index: 1, inserted: 'a' }])
  })

  test('a composition is left alone, then merged with what a peer typed meanwhile', () => {
    const { form } = mount({ a: 'ab' }, [input('a')])
    const element = focusAt('a', 1)
    fireEvent.compositionStart(element)
    type(element, 'に')
    asPeer(form, () => {
      form.editText('a', '<ab')
      form.editText('a', '<ab>')
    })
    expect(element.value).toBe('aにb')
    fireEvent.compositionEnd(element)
    expect([form.get('a'), element.value, element.selectionStart]).toEqual(['<aにb>', '<aにb>', 3])
  })

  test('rows come, go and move with their elements', async () => {
    const { form } = mountRows()
    const last = control('rows.2.a')
    form.insert('rows', { a: 'new' }, 0)
    form.remove('rows', 2)
    form.move('rows', 2, 1)
    await rendered()
    expect(shown()).toEqual(['rows.0.a=new', 'rows.1.a=three', 'rows.2.a=one'])
    expect(control('rows.1.a')).toBe(last)
  })

  test.each([
    [0, 2],
    [2, 0],
  ])('focus and caret stay in a row that a peer moves from %i to %i', async (from, to) => {
    const { form } = mountRows({ fields: { 'rows.*.a': { validate: () => 'Wrong' } } })
    const element = focusAt(`rows.${from}.a`, 1)
    asPeer(form, () => form.move('rows', from, to))
    await rendered()
    expect(document.activeElement).toBe(element)
    expect([element.selectionStart, form.focusedPath]).toEqual([1, `rows.${to}.a`])
    expect(messageOf(`rows.${to}.a`)).toBe('')
  })

  test('a keystroke right after a move lands in its row, before anything has re-rendered', async () => {
    const { form } = mountRows()
    const element = focusAt('rows.0.a', 3)
    asPeer(form, () => form.move('rows', 0, 2))
    type(element, '!')
    await rendered()
    expect(shown()).toEqual(['rows.0.a=two', 'rows.1.a=three', 'rows.2.a=one!'])
    expect(form.get('rows')).toEqual([{ a: 'two' }, { a: 'three' }, { a: 'one!' }])
  })

  test('a keystroke in a row that was just removed lands in no other', () => {
    const { form } = mountRows()
    const element = focusAt('rows.0.a', 3)
    asPeer(form, () => form.remove('rows', 0))
    type(element, '!')
    expect(form.get('rows')).toEqual([{ a: 'two' }, { a: 'three' }])
  })

  test('a control that names an index shows whichever row is there', async () => {
    const { form } = mount({ tags: ['a', 'b'] }, [input('tags.0')])
    form.move('tags', 0, 1)
    await rendered()
    expect(control('tags.0').value).toBe('b')
    fill('tags.0', 'c')
    expect(form.get('tags')).toEqual(['c', 'a'])
  })

  test('unreadable text and its error move with their row', async () => {
    const { form } = mount({ rows: [1, 2] }, [{ list: 'rows', row: [input('')] }])
    fill('rows.0', 'many')
    asPeer(form, () => form.move('rows', 0, 1))
    await rendered()
    expect(shown()).toEqual(['rows.0=2', 'rows.1=many'])
    expect(form.errors).toEqual([{ path: 'rows.1', message: 'Not a number' }])
  })

  test('radios stay ticked when their rows trade names', async () => {
    const row = [{ ...input('size', 'radio'), choices: ['s', 'm'] }]
    const { form } = mount({ rows: [{ size: 's' }, { size: 'm' }] }, [{ list: 'rows', row }])
    form.swap('rows', 0, 1)
    await rendered()
    const ticked = [...document.querySelectorAll('input')].filter((it) => it.checked)
    expect(ticked.map((it) => `${it.name}=${it.value}`)).toEqual(['rows.0.size=m', 'rows.1.size=s'])
  })

  test('a nested list follows its outer row', async () => {
    const { form } = mount({ rows: [{ tags: ['a', 'b'] }, { tags: ['c'] }] }, [
      { list: 'rows', row: [{ list: 'tags', row: [input('')] }] },
    ])
    const element = focusAt('rows.0.tags.1', 1)
    asPeer(form, () => {
      form.move('rows', 0, 1)
      form.insert('rows.1.tags', 'z', 0)
    })
    type(element, '!')
    await rendered()
    expect(shown()).toEqual([
      'rows.0.tags.0=c',
      'rows.1.tags.0=z',
      'rows.1.tags.1=a',
      'rows.1.tags.2=b!',
    ])
    expect(document.activeElement).toBe(element)
  })
}
