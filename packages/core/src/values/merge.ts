// The three-way merge behind `rebase`: fresh data (theirs) with this user's edits (mine), which are
// whatever differs from the data that the form had before (base).
import { inherit } from './copy.ts'
import type { Meaning } from './diff.ts'
import type { Segment } from './path-types.ts'
import type { Segments } from './path.ts'
import { areOtherRecords, featuresOf, matchRows, plain } from './rows.ts'
import {
  areAlike,
  childOf,
  isContainer,
  isEmpty,
  isEqual,
  isList,
  keysOf,
  mapContainer,
} from './value.ts'

export interface MergeMeaning extends Meaning {
  /** Whether `value` is an edit of `base`, the two standing at `path`. */
  isEdited(value: unknown, base: unknown, path: Segments, theirs?: unknown): boolean
  /** The field's `merge` rule. */
  mergeAt(path: Segments): string | undefined
}

/**
 * `theirs`, except where `mine` differs from `base`. If a submit has made `base` out of `unsaved`,
 * the rows that it added may come back with other keys: those that the server has given them.
 */
export function merge(
  meaning: MergeMeaning,
  path: Segments,
  base: unknown,
  mine: unknown,
  theirs: unknown,
  unsaved: unknown,
): unknown {
  // Rows have been matched already, and one may have got its real id.
  const isPick = typeof path.at(-1) === 'string' && areOtherRecords(mine, theirs)
  const canMerge = areAlike(mine, theirs) && areAlike(base ?? mine, mine) && !isPick
  const rule = canMerge ? meaning.mergeAt(path) : 'replace'
  if (rule === 'replace') return meaning.isEdited(mine, base, path, theirs) ? mine : theirs
  const rows = (value: unknown): unknown[] => (isList(value) ? value : [])
  if (rule === 'set' && isList(mine)) return mergeChoices(rows(base), mine, rows(theirs))
  const merged = isList(mine)
    ? mergeRows(meaning, path, rows(base), mine, rows(theirs), rows(unsaved))
    : mapContainer(mine, keysOf(theirs, mine), (key) => {
        const parts = [base, mine, theirs, unsaved].map((value) => childOf(value, key))
        return merge(meaning, [...path, key], ...(parts as [unknown, unknown, unknown, unknown]))
      })
  inherit(theirs, mine)
  return inherit(merged, mine)
}

/** Every tick and untick of either side stands, once. The order is theirs, if they have changed anything. */
function mergeChoices(base: unknown[], mine: unknown[], theirs: unknown[]): unknown[] {
  const has = (list: unknown[], choice: unknown): boolean =>
    list.some((other) => isEqual(other, choice))
  return (isEqual(base, theirs) ? mine : [...theirs, ...mine]).filter(
    (choice, index, all) =>
      !has(all.slice(0, index), choice) &&
      (!has(base, choice) || (has(mine, choice) && has(theirs, choice))),
  )
}

const blanksOf = (row: unknown): unknown =>
  Object.fromEntries(Object.entries(row as object).filter(([, value]) => isEmpty(value)))

/** The features of `row` that `other` does not have. */
function lacking(row: unknown, other: unknown): string[] {
  const features = featuresOf(other)
  return featuresOf(row).filter((feature) => !features.includes(feature))
}

/** The rows that either side has added stay, and those that either has removed go, unless I edited one. */
function mergeRows(
  meaning: MergeMeaning,
  path: Segments,
  base: unknown[],
  mine: unknown[],
  theirs: unknown[],
  unsaved: unknown[],
): unknown[] {
  const keyOf = meaning.rowKeysAt(path)
  // The form knows its own rows by identity. Only a row that is a leaf has to be guessed at.
  const trace = (from: unknown[], to: unknown[]): number[] =>
    matchRows(from, to, keyOf, (index) => !isContainer(from[index]))
  const mySources = trace(base, mine)
  const unsavedSources = trace(unsaved, base)
  const theirSources = matchRows(base, theirs, keyOf, (from, to, score) => {
    const [row, their] = [base[from], theirs[to]]
    if (unsavedSources[from]! < 0) {
      // A row that was just saved comes back with all its texts, unless one was its temporary id.
      const isTemporary =
        keyOf.idName && typeof childOf(row, keyOf.idName) === 'string' && keyOf(row)
      const texts = lacking(row, their).filter((feature) => feature[0] === 's')
      if (keyOf(their) && texts.length > Number(!!isTemporary) && featuresOf(row)[1]) return false
    }
    if (keyOf(row) && keyOf(their) && !(keyOf.idName && unsavedSources[from]! < 0)) return false
    // With little in common it is another record, unless the row has only one value to differ in.
    const { length } = featuresOf(row)
    const fewest = keyOf(their) && !keyOf(row) ? 0 : 2
    return length < fewest || score > 1 || 2 * lacking(row, their).length <= length
  })

  // A row that I added may be among those that they added, by having been saved.
  const added = mine.filter((_, index) => mySources[index]! < 0)
  const addedIndices = [...mine.keys()].filter((index) => mySources[index]! < 0)
  const theirAdded = [...theirs.keys()].filter((index) => theirSources[index]! < 0)
  const savedAs = matchRows(
    theirAdded.map((index) => theirs[index]),
    added,
    keyOf,
    (from, to) => {
      const [row, their] = [added[to], theirs[theirAdded[from]!]]
      // A text that I have yet to fill in, and that is not the key, marks a row that I have only begun.
      const isBegun = (key: Segment): unknown =>
        childOf(row, key) === '' &&
        childOf(their, key) &&
        !keyOf({ ...(row as object), [key]: childOf(their, key) })
      return (
        isContainer(row) &&
        featuresOf(row)[0] &&
        !lacking(row, their)[0] &&
        !keysOf(row).some(isBegun)
      )
    },
  )

  // A slot holds one merged row. A row that both sides have is the same slot in both lists.
  // A leaf that they put in another's place is new, should I have removed the other.
  const theirSlots = theirSources.map((from, to) => {
    const row = theirs[to]
    return from < 0 || !(isContainer(row) || isEqual(row, base[from])) ? [row] : undefined
  })
  const mySlots = mine.map((row, index) => {
    const at = [...path, index]
    const from = mySources[index]!
    const to =
      from < 0
        ? (theirAdded[savedAs[addedIndices.indexOf(index)]!] ?? -1)
        : theirSources.indexOf(from)
    if (to < 0) return from < 0 || meaning.isEdited(row, base[from], at) ? [row] : undefined
    // A row of mine that was saved has no base. Under the same key, all that I filled in stands.
    // Otherwise it was known by their copy having all of that.
    const hasSameKey = keyOf(row) && keyOf(row) === keyOf(theirs[to])
    const origin = from >= 0 ? base[from] : hasSameKey ? blanksOf(row) : row
    return (theirSlots[to] = [
      merge(meaning, at, origin, row, theirs[to], unsaved[unsavedSources[from]!]),
    ])
  })

  // The order is theirs unless I have moved a row. Each other row goes before its successor.
  const haveMoved = mySources.filter((from) => from >= 0).some((from, i, all) => from < all[i - 1]!)
  const [order, others] = haveMoved ? [mySlots, theirSlots] : [theirSlots, mySlots]
  others.reduceRight((successor, slot) => {
    const place = slot ? order.indexOf(slot) : successor
    if (place >= 0) return place
    order.splice(successor, 0, slot)
    return successor
  }, order.length)
  const rows = order.flatMap((slot) => slot ?? [])

  // Tags or choices without repeats get none by merging. A pair of numbers is a range, and keeps its length.
  const distinct = (list: unknown[]): unknown[] => [
    ...new Map(list.map((row) => [plain(row), row])).values(),
  ]
  const isSet = [mine, theirs].every((list) => distinct(list).length === list.length)
  return isSet && (typeof mine[0] === 'string' || mine.length !== theirs.length)
    ? distinct(rows)
    : rows
}
