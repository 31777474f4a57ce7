// A form's changes as json0 steps, and back. The two sides do not hold quite the same values: files,
// the fields at `local` paths and values that JSON cannot hold are in the form alone.
import { isEqual, type Change, type Form } from '@formweave/core'
import { childOf, covers, isContainer, toIndex, valueAt } from '@formweave/core/internal'
import { DATE_KEY, decodeKey, encodeKey, type Segments } from '@formweave/core/internal'
import { encode, fromDocument, isFile, type Refuse } from '../document.ts'
import { isTextStep, replacement, toRowChange, toSteps } from '../json0/op.ts'
import type { Component, Json } from '../json0/op.ts'

type Patterns = readonly Segments[]

export const isLocal = (path: Segments, local: Patterns): boolean =>
  local.some((pattern) => covers(pattern, path))

/**
 * A form's path in the terms of `document`: keys escaped, indices as numbers. A key that another
 * client wrote without the escape keeps that spelling, or the op would miss it.
 */
export function encodePath(document: unknown, path: Segments): Segments {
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
export function encodeChange(
  change: Change,
  document: Json,
  local: Patterns,
  refuse: Refuse,
): Component[] {
  if (isLocal(change.path, local)) return []
  const p = encodePath(document, change.path)
  const current = valueAt(document, p) as Json | undefined

  if (change.type === 'set') {
    if (p.length && !isContainer(valueAt(document, p.slice(0, -1)))) return []
    const next = encode(change.next, change.path, local, refuse)
    // A refused value leaves the shared one standing, while a file takes its place.
    const isLeftOut = next === undefined && change.next !== undefined
    if (isLeftOut && !(isFile(change.next) && current != null)) return []
    const isSame = isEqual(current, typeof p.at(-1) === 'number' ? (next ?? null) : next)
    return isSame ? [] : [replacement(p, current, next)]
  }
  if (change.type === 'splice') return typeof current === 'string' ? toSteps(change, p) : []
  if (!Array.isArray(current)) return []
  if (change.type === 'move') return toSteps(change, p)
  const { type, path, index, value } = change
  const row = type === 'remove' ? current[index] : encode(value, [...path, index], local, refuse)
  return toSteps({ type, path, index, value: row ?? null }, p)
}

/** Makes a step in its exact form in `form`, sparing local values. Throws if the form cannot. */
export function applyToForm(form: Form, step: Component, local: Patterns): void {
  const { p, si, sd, li, oi } = step
  // A date is a leaf to the form, so it can only take one whole.
  if (p.includes(DATE_KEY)) throw new Error('Formweave: a date was edited in part')
  const path = p.map(decodeKey)
  const change = toRowChange({ ...step, p: path })
  const isText = isTextStep(step)
  const field = change || isText ? path.slice(0, -1) : path
  if (isLocal(field, local)) return

  if (isText) {
    const index = p.at(-1) as number
    form.apply([{ type: 'splice', path: field, index, removed: sd ?? '', inserted: si ?? '' }])
  } else if (change?.type === 'insert') {
    form.apply([{ ...change, value: keepLocal(fromDocument(li), undefined, path, local) ?? null }])
  } else if (change) {
    form.apply([change])
  } else {
    const previous = form.get(path)
    const next = keepLocal(fromDocument(li !== undefined ? li : oi), previous, path, local)
    form.apply([{ type: 'set', path, previous, next }])
  }
}

/** Writes into `shared`, freshly decoded for `path`, the files and local values that `current` holds. */
export function keepLocal(
  shared: unknown,
  current: unknown,
  path: Segments,
  local: Patterns,
): unknown {
  if (isLocal(path, local) || (shared == null && isFile(current))) return current
  if (!isContainer(shared)) return shared
  const isList = Array.isArray(shared)
  const own = isContainer(current) && Array.isArray(current) === isList ? current : {}
  for (const key of Object.keys(isList ? shared : { ...own, ...shared })) {
    const value = keepLocal(childOf(shared, key), childOf(own, key), [...path, key], local)
    if (value !== undefined) shared[key] = value
    else if (isList) shared[key] = null
    else delete shared[key]
  }
  return shared
}
