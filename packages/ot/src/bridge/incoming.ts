// json0 steps as changes of a form, which spare its local values. All here expect an open transaction.
import { formatPath, isEqual, type Form, type RowChange } from '@formweave/core'
import { areAlike, childOf, decodeKey, inherit, isContainer } from '@formweave/core/internal'
import {
  DATE_KEY,
  SHAPE_KEY,
  matchRows,
  peekAt,
  rowKeysAt,
  TYPED_KEY,
} from '@formweave/core/internal'
import { valueAt, watchChanges, type Segments } from '@formweave/core/internal'
import { encode, fromDocument, isFile } from '../document.ts'
import { addedBy, isTextStep, toRowChange, type Json, type Op } from '../json0/op.ts'
import { isTransfer, transferRow } from '../merging.ts'
import type { LocalFields } from './local.ts'

/** Finds what a row or object that the form lacks was when the form last had it. */
type Recall = (shared: unknown, path: Segments) => unknown

/** The values that `json` stands for at `path`, with the files and local values of `current` in them. */
export function decodeOver(
  form: Form,
  local: LocalFields,
  json: Json | undefined,
  current: unknown,
  path: Segments = [],
  recall?: Recall,
): unknown {
  const { types, omit } = local

  /** For each of `rows`, the index of the one of `own` that it continues, local values aside. */
  function sourcesOf(rows: unknown[], own: unknown, at: Segments): number[] {
    const bare = fromDocument(encode(own, at, { types, omit, refuse() {} }), types)
    return matchRows(bare as unknown[], rows, rowKeysAt(form, at))
  }

  /** `shared` is to stand at `to`, and `own` stands at `from`: the two differ where a row moves. */
  function keepLocal(shared: unknown, to: Segments, own: unknown, from: Segments): unknown {
    const isLocal = local.isDeclared(to) || (own !== undefined && omit(from))
    if (isLocal || (shared == null && isFile(own)) || isEqual(shared, own)) return own
    if (!isContainer(shared)) return shared
    if (!areAlike(own, shared)) [own, from] = [recall?.(shared, to), to]
    const isList = Array.isArray(shared)
    const sources = isList && own ? sourcesOf(shared, own, from) : undefined
    for (const key of isList ? shared.keys() : Object.keys({ ...(own as object), ...shared })) {
      const source = sources?.[key as number] ?? key
      const [part, ownPart] = [childOf(shared, key), childOf(own, source)]
      const value = keepLocal(part, [...to, key], ownPart, [...from, source])
      if (value !== undefined) shared[key] = value
      else if (isList) shared[key] = null
      else delete shared[key]
    }
    // The form then takes each row for the one whose local values it has been given.
    return inherit(shared, own)
  }

  const shared = fromDocument(json, types)
  if (typeof path.at(-1) === 'number') {
    const keys = [shared, current].map(rowKeysAt(form, path.slice(0, -1)))
    if (keys[0] && keys[1] && keys[0] !== keys[1]) current = undefined
  }
  return keepLocal(shared, path, current, path)
}

const GROWTH = { insert: 1, remove: -1, move: 0 }

/** Runs `write`, and has the local fields follow the rows that it moves. */
export function followRows(form: Form, local: LocalFields, write: () => void): void {
  // Only an index in a path needs the lengths, and keeping the values costs the next write a copy.
  const before = local.hasIndex ? peekAt(form, []) : undefined
  const lengths = new Map<string, number>()
  for (const change of watchChanges(form, write)) {
    if (change.type === 'set' || change.type === 'splice') continue
    const name = formatPath(change.path)
    const rows = valueAt(before, change.path)
    const length = lengths.get(name) ?? (Array.isArray(rows) ? rows.length : Infinity)
    local.follow(change, length)
    lengths.set(name, length + GROWTH[change.type])
  }
}

/** Makes an op in its exact form in `form`. Throws if the form cannot follow it step by step. */
export function applyToForm(form: Form, local: LocalFields, op: Op, recall?: Recall): void {
  const edits = op.filter(({ p }) => !p.includes(SHAPE_KEY))
  const steps = edits.map((step) => {
    // Such a value is a leaf to the form, so it can only take one whole.
    if (step.p.includes(DATE_KEY) || step.p.includes(TYPED_KEY)) {
      throw new Error('Formweave: a value was edited in part')
    }
    return { ...step, p: step.p.map(decodeKey) }
  })
  const rowChanges = steps.map(toRowChange)

  for (let i = 0; i < steps.length; i++) {
    const step = steps[i]!
    const { p, si: inserted = '', sd: removed = '' } = step
    const [change, following] = [rowChanges[i], rowChanges[i + 1]]
    const path = change || isTextStep(step) ? p.slice(0, -1) : p
    if (local.omit(path)) continue

    if (isTextStep(step)) {
      form.apply([{ type: 'splice', path, index: p.at(-1) as number, removed, inserted }])
      continue
    }
    const previous = change ? undefined : peekAt(form, path)
    const next = decodeOver(form, local, addedBy(step), previous, p, recall)
    followRows(form, local, () => {
      if (isTransfer(change, following) && !local.omit(following!.path)) {
        transferRow(form, change as RowChange, rowChanges[++i] as RowChange)
      } else if (change?.type === 'insert') form.apply([{ ...change, value: next ?? null }])
      else form.apply([change ?? { type: 'set', path, previous, next }])
    })
  }
}
