// The form that everyone in a simulation fills in, and who may write which part of it. Paths here
// start at the document's root, also for a form that shows only a scope of it.
import type { FieldRules, ValueType } from '@formweave/core'

export class Money {
  constructor(readonly amount: string) {}
}

export const money: ValueType<Money> = {
  name: 'money',
  is: (value) => value instanceof Money,
  equals: (a, b) => a.amount === b.amount,
  encode: ({ amount }) => amount,
  decode: (amount: string) => new Money(amount),
}

/**
 * Items are known by `sku`, their parts by `id`, and contacts and tags by nothing. `notes`, `terms`,
 * `tags`, `size`, `price`, `address` and most fields of an item start out absent.
 */
export const initialValues = {
  title: '',
  phone: '',
  country: '',
  city: '',
  comment: null,
  due: null,
  colours: null,
  secret: '',
  contacts: [{ name: '' }, { name: '' }],
  order: {
    open: [
      { sku: 'a', name: '' },
      { sku: 'b', name: '', parts: [{ id: 'c', name: '' }] },
    ],
    done: [],
  },
}

/** The scopes that a form may have, each with the values that such a form starts from. */
export const scopes = {
  '': initialValues,
  order: initialValues.order,
  address: { city: '' },
  'order.open.0': { sku: '', name: '' },
}
export type Scope = keyof typeof scopes

export const LISTS = ['order.open', 'order.done']
const inItems = (field: string) => LISTS.map((list) => `${list}.*.${field}`)

export const local = ['secret', ...inItems('pin')]

/** The rules of a form with this scope, by their paths in that form. */
export function rulesFor(scope: Scope, onEdit: () => void) {
  const each = (patterns: string[], rule: FieldRules) => patterns.map((at) => [at, rule] as const)
  const lengthOf = (value: unknown) => (value as string | undefined)?.length ?? 0
  const rules = [
    ...each(LISTS, { rowKey: 'sku' }),
    ...each(['phone', 'size', ...inItems('code')], { merge: 'replace' }),
    ...each(['terms'], { merge: 'text' }),
    ...each(['colours', ...inItems('options')], { merge: 'set' }),
    ...each(inItems('letters'), {
      compute: ({ get, path }) => lengthOf(get([...path.slice(0, -1), 'name'])),
    }),
    ...each(['order.total'], {
      compute: ({ get, path }) =>
        ((get([...path.slice(0, -1), 'open']) ?? []) as { quantity?: number }[]).reduce(
          (sum, { quantity = 0 }) => sum + quantity,
          0,
        ),
    }),
    ...each(['country'], {
      onEdit(_, { form }) {
        onEdit()
        form.set('city', '')
      },
    }),
  ]
  return Object.fromEntries(
    rules.flatMap(([pattern, rule]) => within(scope, [pattern]).map((at) => [at, rule])),
  )
}

/** Whether `path` is at or under `pattern`, in which `*` stands for any index. */
export function isUnder(path: string, pattern: string) {
  const segments = path.split('.')
  const matches = (segment: string, i: number) =>
    segment === '*' ? i < segments.length : segment === segments[i]
  return !pattern || pattern.split('.').every(matches)
}

/** Those of `patterns` that lead inside a scope, as seen from there. */
export function within(scope: Scope, patterns: string[]) {
  if (!scope) return patterns
  const depth = scope.split('.').length
  return patterns.flatMap((pattern) => {
    const segments = pattern.split('.')
    const isInside = segments.length > depth && isUnder(scope, segments.slice(0, depth).join('.'))
    return isInside ? [segments.slice(depth).join('.')] : []
  })
}

/** What each kind of user may write. */
export const roles = {
  owner: [''],
  clerk: ['title', 'notes', 'phone', 'colours', 'address.city', ...inItems('name')],
  packer: ['order'],
  reader: [],
}
export type Role = keyof typeof roles

export const mayWrite = (role: Role, path: string) =>
  roles[role].some((pattern: string) => isUnder(path, pattern))
