import type { Component } from '@formweave/ot'
import { describe, expect, it } from 'vitest'
import { json0 } from '../sharedb.ts'
import { checkPermission, parseAccess } from './permission.ts'

const write = ['notes', 'ship.city', 'items.*.qty', 'tags.*', 'top.0', 'a\\.b', 'constructor']
const check = (component: Component) => () => checkPermission({ write }, { op: [component] })

describe('{ write: paths }', () => {
  it.each<Component>([
    { p: ['notes', 0], si: 'x' },
    { p: ['notes'], od: 'x', oi: { any: ['thing'] } },
    { p: ['ship', 'city'], od: 'x' },
    { p: ['items', 3, 'qty'], na: 1 },
    { p: ['tags', 0], li: 'x' },
    { p: ['tags', 0], lm: 1 },
    { p: ['top', 0], ld: 1, li: 2 },
    { p: ['a.b'], oi: 1 },
    { p: ['$constructor'], oi: 1 },
    { p: ['ship'], oi: {} },
    { p: ['ship'], od: null, oi: { city: 'x' } },
    { p: ['ship'], od: {} },
    { p: ['tags'], oi: ['x'] },
  ])('allows %j', (component) => {
    expect(check(component)).not.toThrow()
  })

  it.each<[Component, string]>([
    [{ p: ['notesExtra', 0], si: 'x' }, 'notesExtra'],
    [{ p: ['a', 'b'], oi: 1 }, 'a.b'],
    [{ p: ['other'], oi: {} }, 'other'],
    [{ p: ['ship', 'zip'], oi: 1 }, 'ship.zip'],
    [{ p: ['ship'], oi: { city: 'x', zip: 1 } }, 'ship.zip'],
    [{ p: ['ship'], od: { city: 'x', zip: 1 }, oi: { city: 'y', zip: 1 } }, 'ship.zip'],
    [{ p: ['ship'], od: { zip: null } }, 'ship.zip'],
    [{ p: ['ship'], od: {}, oi: 'text' }, 'ship'],
    [{ p: ['ship', 0], si: 'x' }, 'ship'],
    [{ p: [], od: { notes: '', price: 1 }, oi: { notes: '' } }, 'price'],
    [{ p: ['items', 0], li: { qty: 1 } }, 'items'],
    [{ p: ['items', 0], ld: { qty: 1 } }, 'items'],
    [{ p: ['items', 0], lm: 1 }, 'items'],
    [{ p: ['items', 0], ld: { qty: 1, price: 1 }, li: { qty: 1 } }, 'items.0.price'],
    [{ p: ['items'], od: [{ qty: 1 }], oi: [] }, 'items'],
    [{ p: ['top', 0], li: 1 }, 'top'],
    [{ p: ['top', 0], lm: 1 }, 'top'],
  ])('denies %j', (component, path) => {
    expect(check(component)).toThrow(`No permission to write at "${path}"`)
  })

  it.each<[string, Component]>([
    ['rows.-1', { p: ['rows', 0], li: 1 }],
    ['meta.$ref', { p: ['meta'], od: { $ref: 1 } }],
    ['meta.ref', { p: ['meta'], od: { $ref: 1 } }],
    ['$constructor', { p: ['$constructor'], oi: 1 }],
  ])('does not take %s to cover %j', (path, component) => {
    expect(() => checkPermission({ write: [path] }, { op: [component] })).toThrow('No permission')
  })

  it('allows the creation of a document that holds nothing else', () => {
    const create = (data: unknown) => () =>
      checkPermission({ write }, { create: { type: json0.uri, data } })
    expect(create({ notes: 'x' })).not.toThrow()
    expect(create({ notes: 'x', price: 0 })).toThrow('at "price"')
  })
})

describe('what access returns', () => {
  it.each([undefined, null, false])('is closed for %j', (value) => {
    expect(parseAccess(value)).toBe('none')
  })

  it.each([true, 'all', {}, { write: 'notes' }, { write: [1] }])('is an error for %j', (value) => {
    expect(() => parseAccess(value)).toThrow('access must return')
  })
})
