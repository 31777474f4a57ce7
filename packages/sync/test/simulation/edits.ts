import type { Form } from '@formweave/core'
import type { Ledger } from './ledger.ts'
import type { Random } from './random.ts'

/** `notes`, `tags`, `address` and most rows' `note` and `parts` start out absent. */
export const initialValues = {
  title: '',
  choice: '',
  comment: null,
  due: null,
  secret: '',
  items: [{ name: '' }, { name: '', parts: [{ name: '' }] }],
}

export const local = ['secret', 'items.*.pin']

/** The edits a user can make to `form` as it is now, with their weights. */
export function editsOf(
  form: Form,
  random: Random,
  ledger: Ledger,
  poisonRate: number,
  mayDelete = true,
) {
  const token = () => {
    const fresh = ledger.newToken()
    if (random.chance(poisonRate)) ledger.poison.add(fresh)
    return fresh
  }
  const rowsOf = (list: string) =>
    ((form.get(list) ?? []) as unknown[]).map((_, i) => `${list}.${i}`)
  const lists = () => ['items', 'items', 'tags', ...rowsOf('items').map((row) => `${row}.parts`)]
  const texts = () => [
    ...['title', 'title', 'notes', 'comment', 'address.city', 'address.$street'],
    ...rowsOf('tags'),
    ...rowsOf('items').flatMap((row) => [
      `${row}.name`,
      `${row}.note`,
      ...rowsOf(`${row}.parts`).map((part) => `${part}.name`),
    ]),
  ]
  const withRows = (edit: (list: string, index: () => number) => void) => () => {
    const list = random.pick(lists())
    const { length } = rowsOf(list)
    if (length) edit(list, () => random.below(length))
  }

  /** Replaces up to `removed` characters by `inserted` new ones, each a keystroke of its own. */
  const type = (removed: number, inserted: number) => {
    const path = random.pick(texts())
    const chars = [...((form.get(path) ?? '') as string)]
    const at = random.below(chars.length + 1)
    chars.splice(at, removed)
    for (let i = 0; i < inserted; i++) {
      chars.splice(at + i, 0, token())
      form.editText(path, chars.join(''))
    }
    form.editText(path, chars.join(''))
    form.focus(path)
  }
  const insertRow = () => {
    const list = random.pick(lists())
    const row = list === 'tags' ? token() : { name: random.chance(0.7) ? token() : '' }
    form.insert(list, row, random.below(rowsOf(list).length + 1))
  }
  const removeRow = withRows((list, index) => form.remove(list, index()))
  const choose = () => form.set('choice', token())
  const typeSecret = () => {
    const secret = ledger.newToken()
    ledger.secrets.add(secret)
    form.editText(random.pick(['secret', ...rowsOf('items').map((row) => `${row}.pin`)]), secret)
  }

  /** Edits that always merge, whatever others do among them, unless two people replace the same text. */
  const merging = [
    [10, () => type(0, 1 + random.below(3))],
    [mayDelete ? 2 : 0, () => type(1 + random.below(3), 0)],
    [mayDelete ? 2 : 0, () => type(2, 1)],
    [3, insertRow],
    [2, withRows((list, index) => form.move(list, index(), index()))],
    [1, withRows((list, index) => form.swap(list, index(), index()))],
    [1, typeSecret],
  ] as const
  const clashing = [
    [2, choose],
    [2, removeRow],
    [1, () => form.set(random.pick(texts()), token())],
    [1, () => form.set('due', random.chance(0.2) ? null : new Date(random.below(1e12)))],
    [1, () => form.set(random.pick(['notes', 'tags', 'address', 'comment']), undefined)],
    [0.5, () => form.set(random.pick(['notes', 'address', 'comment']), null)],
    [0.5, () => form.set('address', { city: token() })],
    [0.5, () => form.set('tags', [token(), token()])],
    [0.3, () => form.reset()],
    [1, () => form.batch(() => [removeRow(), type(1, 2), insertRow(), choose()])],
  ] as const
  return { merging, clashing }
}
