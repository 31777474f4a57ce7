// What happens to the form while the submit handler waits for the server.
import { describe, expect, test, vi } from 'vitest'
import { deferred, paths, settled } from '../test/helpers.ts'
import { createForm } from './index.ts'

/** Submits the form after `edit`. `answer` has the handler end with its argument. */
async function saving(options, edit = () => {}) {
  const server = deferred()
  const form = createForm({
    ...options,
    submit: async (_, context) => (await server.promise)?.(context),
  })
  edit(form)
  const outcome = form.submit()
  await settled()
  return { form, answer: async (end) => (await settled(), server.resolve(end), outcome) }
}

const refuse =
  (...at) =>
  ({ form }) =>
    form.setErrors(at.map((path) => ({ path, message: 'No' })))

describe('the server’s errors', () => {
  const rows = ['a', 'b', 'c'].map((name, id) => ({ id, name }))

  test.each([
    ['an earlier row is removed', (form) => form.remove('rows', 0), ['rows.0.name']],
    ['a row is put in front', (form) => form.insert('rows', { name: 'b' }, 0), ['rows.2.name']],
    ['the list is set', (form) => form.set('rows', [rows[1], rows[2]]), ['rows.0.name']],
    [
      'fresh data comes',
      (form) => form.rebase({ rows: [rows[0], rows[2], rows[1]] }),
      ['rows.2.name'],
    ],
    ['its row is removed', (form) => form.remove('rows', 1), []],
    ['its field is retyped', (form) => form.editText('rows.1.name', 'bb'), []],
    ['the list is cleared', (form) => form.set('rows', null), []],
    [
      'its field is retyped and put back',
      (form) => ['bb', 'b'].forEach((text) => form.editText('rows.1.name', text)),
      ['rows.1.name'],
    ],
    [
      'a batch is taken back',
      (form) =>
        expect(() => form.batch(() => [form.remove('rows', 0), form.remove('rows', 9)])).toThrow(),
      ['rows.1.name'],
    ],
  ])('mean what was sent when %s', async (_, meanwhile, expected) => {
    const { form, answer } = await saving({ initialValues: { rows } })
    meanwhile(form)
    const { ok } = await answer(refuse('rows.1.name'))
    expect([ok, paths(form.errors)]).toEqual([false, expected])
  })

  test('count only the rows that were sent', async () => {
    const fields = { 'rows.*': { enabled: ({ get, path }) => get([...path, 'name']) !== 'a' } }
    const { form, answer } = await saving({ initialValues: { rows }, fields })
    await answer(refuse('rows.0.name'))
    expect(paths(form.errors)).toEqual(['rows.1.name'])
  })

  test('stay on a field that the handler clears', async () => {
    const { form, answer } = await saving({ initialValues: { password: 'wrong' } })
    await answer((context) => [form.set('password', ''), refuse('password')(context)])
    expect(form.visibleErrorAt('password')).toBe('No')
  })

  test.each([
    [['billing', 'shipping'], false],
    [['billing', ''], true],
    [['billing', 'billing'], true],
  ])('set in one scope and cleared in another, %j, give ok: %j', async ([first, second], ok) => {
    const initialValues = { billing: { zip: '' }, shipping: { zip: '' } }
    const { form, answer } = await saving({ initialValues }, (form) => form.set('billing.zip', '1'))
    const outcome = await answer(() => {
      form.scope(first).setErrors([{ path: 'zip', message: 'No' }])
      form.scope(second).setErrors([])
    })
    expect([outcome.ok, form.isDirty, form.isValid]).toEqual([ok, !ok, ok])
  })
})

describe('a refetch that overtakes the save', () => {
  const old = {
    name: 'old',
    city: 'Oslo',
    rows: [
      { id: 1, n: 1 },
      { id: 2, n: 2 },
    ],
  }
  const failures = [
    ['throws', () => JSON.parse('{')],
    ['is refused', refuse('')],
  ]

  describe.each([
    ['an edit', { name: 'new' }],
    ['a new row', { rows: [...old.rows, { id: 3, n: 3 }] }],
    ['a removal', { rows: [old.rows[1]] }],
    ['a move', { rows: old.rows.toReversed() }],
  ])('keeps %s', (_, edit) => {
    async function overtaken() {
      const save = await saving({ initialValues: old }, (form) => form.set({ ...old, ...edit }))
      save.form.rebase({ ...old, city: 'Lima' })
      expect(save.form.values).toEqual({ ...old, ...edit, city: 'Lima' })
      return save
    }

    test.each(failures)('dirty if the save %s', async (_, fail) => {
      const { form, answer } = await overtaken()
      await answer(fail).catch(() => {})
      expect(form.values).toEqual({ ...old, ...edit, city: 'Lima' })
      expect(form.initialValues).toEqual({ ...old, city: 'Lima' })
    })

    test('clean if the save succeeds', async () => {
      const { form, answer } = await overtaken()
      await answer()
      expect([form.values, form.isDirty]).toEqual([{ ...old, ...edit, city: 'Lima' }, false])
    })
  })

  test.each(failures)(
    'with another’s value in the field keeps the edit if the save %s',
    async (_, fail) => {
      const { form, answer } = await saving({ initialValues: old }, (form) =>
        form.set('name', 'new'),
      )
      form.rebase({ ...old, name: 'theirs' })
      await answer(fail).catch(() => {})
      expect([form.get('name'), form.getInitial('name')]).toEqual(['new', 'theirs'])
    },
  )

  test.each([{ id: 'new', name: 'Milk' }, { name: 'Milk' }])(
    'with another’s new row keeps the new row %j',
    async (mine) => {
      const { form, answer } = await saving({ initialValues: [] }, (form) => form.insert('', mine))
      form.rebase([{ id: 9, name: 'Salt' }])
      await answer()
      expect(form.values).toEqual([{ id: 9, name: 'Salt' }, mine])
    },
  )

  test('with news of another row keeps a new row', async () => {
    const added = { id: 3, n: 3 }
    const { form, answer } = await saving({ initialValues: old }, (form) =>
      form.insert('rows', added),
    )
    form.rebase({ ...old, rows: [{ id: 1, n: 5 }] })
    await answer()
    expect(form.get('rows')).toEqual([{ id: 1, n: 5 }, added])
  })
})

describe('the server’s answer', () => {
  test.each(['NEW', 'old'])('%j replaces what was sent, and keeps later edits', async (name) => {
    const initialValues = { name: 'old', city: '' }
    const { form, answer } = await saving({ initialValues }, (form) => form.set('name', 'new'))
    form.set('city', 'Lima')
    await answer(({ form }) => form.rebase({ name, city: '' }))
    expect([form.values, form.dirtyPaths]).toEqual([{ name, city: 'Lima' }, ['city']])
  })

  test('keeps an edit that goes back to the old value', async () => {
    const { form, answer } = await saving({ initialValues: { n: 1 } }, (form) => form.set('n', 2))
    form.set('n', 1)
    await answer(({ form }) => form.rebase({ n: 2 }))
    expect([form.get('n'), form.isDirty]).toEqual([1, true])
  })
})

/** A form whose handler takes the server's answer, as the manual has it. */
function takingAnswers(initialValues) {
  const answers = []
  const sent = []
  const form = createForm({
    initialValues,
    async submit(values, { form }) {
      sent.push(values)
      answers.push(deferred())
      form.rebase(await answers.at(-1).promise)
    },
  })
  return { form, answers, sent }
}

describe('a new row that is being saved is not taken for a stranger with the same defaults', () => {
  const tea = { id: 't1', name: 'Tea', qty: 1, unit: 'pc' }
  const bolts = { id: 4, name: 'Bolts', qty: 1, unit: 'pc' }
  function setUp() {
    const { form, answers } = takingAnswers({ rows: [] })
    form.insert('rows', tea)
    const outcome = form.submit()
    form.set('rows.0.qty', 3)
    form.rebase({ rows: [bolts] })
    return { form, outcome, answer: answers[0] }
  }

  test('when the save succeeds', async () => {
    const { form, outcome, answer } = setUp()
    answer.resolve({ rows: [bolts, { ...tea, id: 5 }] })
    await outcome
    expect(form.values.rows).toEqual([bolts, { ...tea, id: 5, qty: 3 }])
  })

  test('when it fails', async () => {
    const { form, outcome, answer } = setUp()
    answer.reject(new Error('Down'))
    await expect(outcome).rejects.toThrow('Down')
    expect([form.values.rows, form.isDirty]).toEqual([[bolts, { ...tea, qty: 3 }], true])
  })

  test('when its key is no id, and so cannot be temporary', async () => {
    const form = createForm({ initialValues: { rows: [] }, fields: { rows: { rowKey: 'sku' } } })
    form.insert('rows', { sku: 'TEA', qty: 1, unit: 'pc' })
    await form.submit()
    form.set('rows.0.qty', 30)
    form.rebase({ rows: [{ sku: 'BOLT', qty: 1, unit: 'pc' }] })
    expect(form.values.rows.map(({ sku, qty }) => sku + qty)).toEqual(['BOLT1', 'TEA30'])
  })
})

test('the answer for one record does not land on the next, whose own submit is sent', async () => {
  const { form, answers, sent } = takingAnswers({ id: 1, name: 'Ann', city: 'Oslo' })
  form.set('name', 'Anna')
  const first = form.submit()
  form.reset({ id: 2, name: 'Bob', city: 'Rome' })
  form.set('city', 'Paris')
  const second = form.submit()
  answers[0].resolve(sent[0])
  await first
  const bob = { id: 2, name: 'Bob', city: 'Paris' }
  expect(form.values).toEqual(bob)
  await vi.waitFor(() => answers[1].resolve(sent[1]))
  await second
  expect([sent[1], form.initialValues]).toEqual([bob, bob])
})
