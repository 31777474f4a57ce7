import { describe, expect, it } from 'vitest'
import { z } from 'zod'
import { joined } from '../../test/rooms.ts'
import { initialValues, serve } from '../../test/serve.ts'
import { eventually } from '../../test/wire.ts'
import { memoryStore } from '../index.ts'

describe('open', () => {
  it('joins as a peer like any other', async () => {
    const { server, url } = await serve()
    const person = await joined(url)
    const bot = await server.open<typeof initialValues>('forms', 'a', {
      user: { id: 'pricer', name: 'Pricer', color: 'teal' },
    })
    expect(bot.form.values).toEqual(initialValues)
    bot.form.on('change', 'items.0.qty', ({ next }) => bot.form.set('count', next * 10))
    person.form.set('items.0.qty', 3)
    await eventually(() => expect(person.form.get('count')).toBe(30))
    const user = { id: 'pricer', name: 'Pricer' }
    await eventually(() => expect(person.room.peers).toMatchObject([{ user }]))
    expect((await person.room.versions()).at(-1)).toMatchObject({ user, paths: ['count'] })

    await bot.room.leave()
    await eventually(() => expect(person.room.peers).toEqual([]))
    await eventually(async () => expect((await server.health()).connections).toBe(1))
  })

  it('asks no access, but is held to the draftSchema', async () => {
    const draftSchema = z.object({ count: z.number() })
    const { server } = await serve({ forms: { access: () => 'none', draftSchema } })
    const { form, room } = await server.open('forms', 'a')
    form.set('count', 'many')
    await room.flush()
    expect(room.conflicts).toMatchObject([
      { path: 'count', lost: 'many', message: expect.stringContaining('at "count"') },
    ])
    expect(form.get('count')).toBe(1)
  })

  it('creates a document of any shape, and opens it again', async () => {
    const { server } = await serve({ forms: { initialValues: undefined } })
    await (await server.open('forms', 'a', { initialValues: ['row'] })).room.flush()
    expect((await server.open('forms', 'a')).form.values).toEqual(['row'])
  })

  it('has its last edits stored when the server closes', async () => {
    const store = memoryStore()
    const { server } = await serve({ store })
    const { form, room } = await server.open('forms', 'a')
    form.set('count', 2)
    await server.close()
    expect(room.status).toBe('closed')
    expect(await (await serve({ store })).server.read('forms', 'a')).toMatchObject({ count: 2 })
  })
})
