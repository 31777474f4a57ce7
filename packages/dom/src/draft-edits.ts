// A form's edits as JSON, and the way back (docs/formats.md). The initial values may be others by
// then, so an edit in a list names its row by who that is, and never by where it stood.
import { formatPath, isEqual, type Form, type Path } from '@formweave/core'
import {
  childOf,
  declaredAt,
  decodeValue,
  encodeValue,
  startsWith,
  featuresOf,
  isComputedAt,
  isContainer,
  isEmpty,
  isRecord,
  isSamePath,
  keysOf,
  matchRows,
  Opaque,
  rowKeysAt,
  unreadablePaths,
  valueTypesOf,
  type Json,
  type Segments,
} from '@formweave/core/internal'
import { fullPath } from './tracked-field.ts'

/** A field that differs from its initial value. It has a `value`, unless absent, or else rows. */
export interface Edit {
  /** From the form, or from the row that the edit is in. */
  readonly path: Segments
  readonly value?: Json
  /** Who each of the list's initial rows was. */
  readonly initial?: readonly RowName[]
  /** The rows that the list has now. Without them, those of `value` are all new. */
  readonly rows?: readonly RowEdit[]
}

/** A row's key or, if it has none to itself, its content. */
interface RowName {
  readonly key?: string
  readonly value?: Json
}

/** A row that continues the initial row at the index `from`, or a new one with its `value`. */
interface RowEdit {
  readonly from?: number
  readonly edits?: readonly Edit[]
  readonly value?: Json
}

/** Tells which fields must stay out of a draft. */
type IsSecret = (path: Segments) => boolean

const isFile = (value: unknown): boolean => value instanceof Blob

const isLeftOut = (value: unknown, path: Segments, isSecret: IsSecret): boolean =>
  isSecret(path) || [value].flat().some(isFile)

/** `value` without computed fields, and with a blank for each secret and file: a new row needs one. */
function redact(form: Form, value: unknown, path: Segments, isSecret: IsSecret): unknown {
  if (isComputedAt(form, path)) return undefined
  const part = (key: string | number): unknown =>
    redact(form, childOf(value, key), [...path, key], isSecret)
  if (isRecord(value)) return Object.fromEntries(keysOf(value).map((key) => [key, part(key)]))
  if (value !== undefined && isLeftOut(value, path, isSecret)) {
    return Array.isArray(value) ? [] : typeof value === 'string' ? '' : null
  }
  return Array.isArray(value) ? keysOf(value).map(part) : value
}

/** The JSON of a row by which to know it again. What JSON cannot hold plays no part in that. */
const contentOf = (form: Form, row: unknown): Json | undefined =>
  encodeValue(row, [], { types: valueTypesOf(form), fallback: () => undefined })

function nameRows(form: Form, rows: unknown[], path: Segments, isSecret: IsSecret): RowName[] {
  const keyOf = rowKeysAt(form, path)
  const keys = rows.map(keyOf)
  const counts = new Map<string, number>()
  for (const key of keys) counts.set(key, (counts.get(key) ?? 0) + 1)
  return keys.map((key, index) => {
    const row = redact(form, rows[index], [...path, index], isSecret)
    // A key that is made of a secret is one too.
    const isUsable = key && counts.get(key) === 1 && keyOf(row) === key
    return isUsable ? { key } : { value: contentOf(form, row) }
  })
}

/** Whether the field is blank only because the text in its control cannot be read. */
export const isUnreadableAt = (form: Form, path: Path): boolean =>
  unreadablePaths(form).some((at) => isSamePath(at, fullPath(form, path))) &&
  isEmpty(form.get(path))

/** `value` with `NaN`, which no draft holds, for each such blank: the user did not enter a blank. */
function markUnreadable(form: Form, value: unknown, path: Segments, isSecret: IsSecret): unknown {
  if (!unreadablePaths(form).length || isSecret(path)) return value
  if (isUnreadableAt(form, path)) return NaN
  const part = (key: string | number): unknown =>
    markUnreadable(form, childOf(value, key), [...path, key], isSecret)
  if (isRecord(value)) return Object.fromEntries(keysOf(value).map((key) => [key, part(key)]))
  return Array.isArray(value) ? keysOf(value).map(part) : value
}

/** The form's edits, and the paths of the values among them that a draft cannot hold. */
export function collectEdits(form: Form, isSecret: IsSecret): { edits: Edit[]; omitted: string[] } {
  const omitted: string[] = []

  /** What cannot be held is left out, and with it a list in which it would leave a `null`. */
  function encode(value: unknown, path: Segments): Json | undefined {
    const gaps: Segments[] = []
    const fallback = (_: unknown, at: Segments): undefined => void gaps.push(at)
    const options = { types: valueTypesOf(form), fallback }
    const redacted = markUnreadable(form, redact(form, value, path, isSecret), path, isSecret)
    const json = encodeValue(redacted, path, options)
    if (!gaps.length) return json
    const fields = gaps.map((at) => at.slice(0, at.findLastIndex((key) => key !== +key) + 1))
    const omit = (at: Segments): boolean => fields.some((field) => startsWith(at, field))
    omitted.push(...gaps.map(formatPath))
    return encodeValue(redacted, path, { ...options, omit, fallback: () => undefined })
  }

  function diffRows(rows: unknown[], initial: unknown[], path: Segments): RowEdit[] | undefined {
    const sources = matchRows(initial, rows, rowKeysAt(form, path), () => false)
    const edited = sources.flatMap((from, index): RowEdit | [] => {
      const at = [...path, index]
      if (from < 0) {
        const value = encode(rows[index], at)
        return value === undefined ? [] : { value }
      }
      const edits = diff(rows[index], initial[from], at, at.length)
      return edits.length ? { from, edits } : { from }
    })
    const isSame = (row: RowEdit, index: number): boolean => row.from === index && !row.edits
    return edited.length === initial.length && edited.every(isSame) ? undefined : edited
  }

  /** The edits at and under `path`, with paths that start at `depth`. */
  function diff(value: unknown, initial: unknown, path: Segments, depth: number): Edit[] {
    if (isEqual(value, initial) || isComputedAt(form, path) || isLeftOut(value, path, isSecret))
      return []
    const diffParts = (): Edit[] =>
      keysOf(value, initial).flatMap((key) =>
        diff(childOf(value, key), childOf(initial, key), [...path, key], depth),
      )
    if (isRecord(value) && isRecord(initial)) return diffParts()
    if (Array.isArray(value) && Array.isArray(initial)) {
      if (initial.some(isContainer)) {
        const rows = diffRows(value, initial, path)
        if (!rows) return []
        return [{ path: path.slice(depth), initial: nameRows(form, initial, path, isSecret), rows }]
      }
      // A list of plain values is one value, unless storing it whole would blank a part.
      const isKeptOut = (_: unknown, index: number): boolean =>
        isSecret([...path, index]) || isComputedAt(form, [...path, index])
      if (value.length === initial.length && value.some(isKeptOut)) return diffParts()
    }
    const rules = declaredAt(form, path, 'blank')
    const meaning = (each: unknown): unknown => (rules && isEmpty(each) ? rules.blank : each)
    if (isEqual(meaning(value), meaning(initial))) return []
    const json = encode(value, path)
    if (json === undefined && (value !== undefined || isUnreadableAt(form, path))) return []
    const areFirstRows = isEmpty(initial) && Array.isArray(value) && value.some(isContainer)
    return [{ path: path.slice(depth), value: json, ...(areFirstRows && { initial: [] }) }]
  }

  return { edits: form.isDirty ? diff(form.values, form.initialValues, [], 0) : [], omitted }
}

/**
 * Whether a row without a key is still the one that was `known`, though it has changed: it has all of
 * its texts, and most of what set it apart from its `siblings`. A tie goes to the texts.
 */
function resembles(row: unknown, known: unknown, siblings: unknown[]): boolean {
  const features = featuresOf(row)
  const own = featuresOf(known)
  if (own.some((feature) => isText(feature) && !features.includes(feature))) return false
  const common = new Set(
    siblings.flatMap((sibling) => (sibling === known ? [] : featuresOf(sibling))),
  )
  const score = (feature: string): number =>
    common.has(feature) ? 0 : !features.includes(feature) ? -1 : isText(feature) ? 1.5 : 1
  return own.reduce((sum, feature) => sum + score(feature), 0) > 0
}

const isText = (feature: string): boolean => feature.startsWith('string')

/** For each name, the index of its row among `rows`, or -1. */
function findRows(
  form: Form,
  names: readonly RowName[],
  rows: unknown[],
  path: Segments,
  isSecret: IsSecret,
): number[] {
  const keyOf = rowKeysAt(form, path)
  const keys = rows.map(keyOf)
  const places = names.map(({ key }) => (key ? keys.indexOf(key) : -1))
  const unnamed = [...names.keys()].filter((index) => !names[index]!.key)
  if (!unnamed.length) return places

  const free = [...rows.keys()].filter((index) => !places.includes(index))
  const decode = (json: unknown): unknown => decodeValue(json, valueTypesOf(form))
  const known = unnamed.map((index) => decode(names[index]!.value))
  const fresh = free.map((index) =>
    decode(contentOf(form, redact(form, rows[index], [...path, index], isSecret))),
  )
  const mayBe = (from: number, to: number): boolean =>
    (!keyOf(known[to]) || keyOf(known[to]) === keyOf(fresh[from])) &&
    resembles(fresh[from], known[to], known)
  matchRows(fresh, known, () => '', mayBe).forEach((from, to) => {
    places[unnamed[to]!] = free[from] ?? -1
  })
  return places
}

/** `order` with each of the `others` that it lacks, put before the one that follows it there. */
function interleave<Item>(order: readonly Item[], others: readonly Item[]): Item[] {
  const all = [...order]
  others.reduceRight((successor, item) => {
    if (all.includes(item)) return all.indexOf(item)
    all.splice(successor, 0, item)
    return successor
  }, all.length)
  return all
}

/** Writes the edits into the form. Returns what went wrong with single ones; throws if they are corrupt. */
export function restoreEdits(form: Form, edits: readonly Edit[], isExcluded: IsSecret): string[] {
  const problems: string[] = []

  function decode(json: unknown, path: Segments): unknown {
    const check = (value: unknown, at: Segments): void => {
      if (value instanceof Opaque)
        problems.push(`no value type reads the value at "${formatPath(at)}"`)
      else if (isContainer(value)) for (const key of keysOf(value)) check(value[key], [...at, key])
    }
    const value = decodeValue(json, valueTypesOf(form))
    check(value, path)
    return value
  }

  function restoreRows(path: Segments, names: readonly RowName[], rows: readonly RowEdit[]): void {
    const list = form.get(path)
    const current: unknown[] = Array.isArray(list) ? list : []
    const keyOf = rowKeysAt(form, path)
    const places = findRows(form, names, current, path, isExcluded)
    const keptRows = new Map(rows.map((row) => [row.from, row]))
    names.forEach(({ key }, from) => {
      const row = keptRows.get(from)
      // A removed row whose key is gone needs no removing. One without a key may only have changed.
      if (places[from]! < 0 && (row ? row.edits : !key)) {
        problems.push(
          `the row ${key ? `"${key}"` : from} of "${formatPath(path)}" is no longer there`,
        )
      }
    })

    // A slot is the index of a row that is there, or else the value of one to insert.
    type Slot = number | { value: unknown }
    const writes = new Map<Slot, (at: Segments) => void>()
    const mine = rows.flatMap(({ from, edits = [], value: json }, index): Slot | [] => {
      if (from !== undefined) {
        const place = places[from] ?? -1
        writes.set(place, (at) => restore(edits, at))
        return place < 0 ? [] : place
      }
      const value = decode(json, [...path, index])
      const key = keyOf(value)
      // A new row may have been saved since, and must not be there twice.
      const saved = current.findIndex(
        (row, at) => key && keyOf(row) === key && !places.includes(at),
      )
      if (saved < 0 || writes.has(saved)) return { value }
      writes.set(saved, (at) =>
        form.set(at, isRecord(value) ? { ...(current[saved] as object), ...value } : value),
      )
      return saved
    })
    const theirs = [...current.keys()].filter(
      (index) => writes.has(index) || !places.includes(index),
    )
    const sources = rows.flatMap(({ from }) => from ?? [])
    const hasMoved = sources.some((from, index) => from < sources[index - 1]!)
    const wanted = hasMoved ? interleave<Slot>(mine, theirs) : interleave<Slot>(theirs, mine)

    // Row by row, and not by one `set`, which would have to guess who the rows without keys are.
    for (let index = current.length; index--;) if (!theirs.includes(index)) form.remove(path, index)
    const order: Slot[] = theirs
    wanted.forEach((slot, index) => {
      if (typeof slot === 'object') form.insert(path, slot.value, index)
      else form.move(path, order.indexOf(slot), index)
      if (typeof slot === 'number') order.splice(order.indexOf(slot), 1)
      order.splice(index, 0, slot)
      writes.get(slot)?.([...path, index])
    })
  }

  function restore(edits: readonly Edit[], base: Segments): void {
    for (const edit of edits) {
      if (!Array.isArray(edit?.path)) throw new Error('an edit has no path')
      const path = [...base, ...(edit.path as Segments)]
      if (isExcluded(path) || isComputedAt(form, path)) continue
      if (edit.initial)
        restoreRows(
          path,
          edit.initial,
          edit.rows ?? (edit.value as Json[]).map((value) => ({ value })),
        )
      else form.set(path, decode(edit.value, path))
    }
  }

  restore(edits, [])
  return problems
}
