import { isEqual, type Change, type Form } from '@formweave/core'
import { DATE_KEY, decodeKey, encode, encodeKey, fromDocument } from './document.ts'
import { childOf, isContainer, toIndex, valueAt, type Segments } from './json.ts'
import { coversAll, descend, isFile, keepLocal, type Patterns } from './local.ts'
import { replacement, type Component, type Json } from './op.ts'

/** A form's path in the terms of `document`: keys escaped, indices as numbers. */
export function encodePath(document: Json | undefined, path: Segments): Segments {
  return path.map((segment) => {
    const asWritten = `${segment}`
    let key = Array.isArray(document) ? toIndex(segment) : encodeKey(asWritten)
    if (childOf(document, key) === undefined && decodeKey(asWritten) === asWritten) {
      if (childOf(document, asWritten) !== undefined) key = asWritten
    }
    document = childOf(document, key)
    return Number.isNaN(key) ? asWritten : key
  })
}

/**
 * The steps that make `change` in `document`. What they remove is read from the document and not
 * from the change, since the form may hold more (local values) or less (refused ones).
 */
export function toComponents(
  change: Change,
  document: Json,
  patterns: Patterns,
  refuse: (error: Error) => void,
): Component[] {
  const local = change.path.reduce(descend, patterns)
  if (coversAll(local)) return []
  const p = encodePath(document, change.path)
  const current = valueAt(document, p)

  if (change.type === 'set') {
    if (p.length && !isContainer(valueAt(document, p.slice(0, -1)))) return []
    const next = encode(change.next, change.path, local, refuse)
    const isLeftOut = next === undefined && change.next !== undefined
    if (isLeftOut && !(isFile(change.next) && current != null)) return []
    const isSame = isEqual(current, typeof p.at(-1) === 'number' ? (next ?? null) : next)
    return isSame ? [] : [replacement(p, current, next)]
  }
  if (change.type === 'splice') {
    if (typeof current !== 'string') return []
    const { index, removed: sd, inserted: si } = change
    return [...(sd ? [{ p: [...p, index], sd }] : []), ...(si ? [{ p: [...p, index], si }] : [])]
  }
  if (!Array.isArray(current)) return []
  if (change.type === 'move') return [{ p: [...p, change.from], lm: change.to }]
  const { index, value } = change
  if (change.type === 'remove') return [{ p: [...p, index], ld: current[index] ?? null }]
  const row = encode(value, [...change.path, index], descend(local, index), refuse)
  return [{ p: [...p, index], li: row ?? null }]
}

/** The insertion, removal or move of a row that `component` is, if it is one. */
export function rowChange({ p, li, ld, lm }: Component): Change | undefined {
  const path = p.slice(0, -1)
  const index = Number(p.at(-1))
  if (lm !== undefined) return { type: 'move', path, from: index, to: lm }
  if ((li === undefined) === (ld === undefined)) return undefined
  return { type: li === undefined ? 'remove' : 'insert', path, index, value: li ?? ld }
}

/** Makes a step in its exact form in `form`, sparing local values. Throws if the form cannot. */
export function replay(form: Form, component: Component, patterns: Patterns): void {
  const { p, si, sd, li, oi } = component
  // A date is a leaf to the form, so it can only take one whole.
  if (p.includes(DATE_KEY)) throw new Error('Formweave: a date was edited in part')
  const path = p.map(decodeKey)
  const change = rowChange({ ...component, p: path })
  const isText = si !== undefined || sd !== undefined
  const field = change || isText ? path.slice(0, -1) : path
  const local = field.reduce(descend, patterns)
  if (coversAll(local)) return

  if (isText) {
    const index = p.at(-1) as number
    form.apply([{ type: 'splice', path: field, index, removed: sd ?? '', inserted: si ?? '' }])
  } else if (change?.type === 'insert') {
    const value = keepLocal(fromDocument(li), undefined, descend(local, change.index)) ?? null
    form.apply([{ ...change, value }])
  } else if (change) {
    form.apply([change])
  } else {
    const previous = form.get(path)
    const next = keepLocal(fromDocument(li !== undefined ? li : oi), previous, local)
    form.apply([{ type: 'set', path, previous, next }])
  }
}
