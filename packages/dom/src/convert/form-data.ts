import {
  formatPath,
  parsePath,
  type FieldError,
  type Segment,
  type ValueType,
} from '@formweave/core'
import { ANY, checkPath, childOf, covers, isEmpty, isRecord } from '@formweave/core/internal'
import { overlaps, type Segments } from '@formweave/core/internal'
import { digitsOf } from './instance.ts'
import { messageFor, refuse, type InputMessages } from './messages.ts'
import { NEXT, parseName, withoutNext } from './names.ts'
import { refuseReadings } from './number.ts'
import { fromText, standsFor, typeAmong, typeNamed, type FieldType } from './text.ts'

/** The options of {@link formDataToValues}. In a path, `*` stands for any index or key. */
export interface FormDataOptions {
  /**
   * The language of the page, in which people typed numbers and dates. Omitted: numbers are English,
   * and a date must leave no doubt which part is the day.
   */
  lang?: string
  /**
   * The paths whose text a browser or the markup spelled, and no person: number and date inputs, and
   * choices. There `1.234` has a decimal point whatever `lang` says.
   */
  nativeInputs?: readonly string[]
  /**
   * Types that the initial values do not give away, by path: a built-in one, or the name of one of
   * `valueTypes`. A path that is named here is read even if the initial values lack it. A
   * `'checkbox'` is a boolean that is true whatever `value` its box posts.
   */
  types?: Readonly<
    Record<string, 'string' | 'number' | 'bigint' | 'boolean' | 'checkbox' | 'date' | (string & {})>
  >
  /** The classes of values that fields hold, as for `createForm`. Text is read with their `parse`. */
  valueTypes?: readonly ValueType[]
  /** Your own words for what cannot be read. */
  messages?: InputMessages
  /** Told of each value that cannot be read, and so stays the text that was posted. */
  onError?: (error: FieldError) => void
}

/** What was posted at one path, and under it. */
interface Posted {
  readonly entries: FormDataEntryValue[]
  readonly children: Map<string, Posted>
  /** Whether its name ended in `[]`. */
  isList?: boolean
  /** For a list posted as `rows[][qty]`: how often each such name came. */
  counts?: Map<string, number>
}

/** What the initial values tell of one path. */
interface Known {
  readonly path: Segments
  readonly initial: unknown
  /** What the other rows of its list have there, which gives a type where `initial` does not. */
  readonly sample?: unknown
  /** Whether `initial` may be another record's, so that it gives types but never a value. */
  readonly isBorrowed?: boolean
  /** Whether only `types` names it, so that only what `types` names is read under it. */
  readonly isExtra?: boolean
}

const newPosted = (): Posted => ({ entries: [], children: new Map() })

const isIndex = (key: string): boolean => /^\d+$/.test(key)

/** A file input with nothing chosen posts a file without a name. */
const isChosen = (entry: FormDataEntryValue): boolean => typeof entry === 'string' || !!entry.name

const isNo = (entry: FormDataEntryValue): boolean =>
  !entry || standsFor(`${entry}`, false, { valueType: 'boolean' })

/** What pages give a checkbox as its `value`, and nobody a choice that means no. */
const CONSENT =
  /^(ok(ay)?|(accept|allow|confirm|consent|select|tick)(ed)?|(agree|approve|enable|subscribe)d?|active|opt[-_ ]?in)$/i

/** How many rows a post may skip in all, beyond the initial ones. Each takes memory. */
const MAX_SKIPPED_ROWS = 10_000

function toTree(formData: FormData, initialValues: unknown): Posted {
  const root = newPosted()
  for (const [name, entry] of formData) {
    const segments = parseName(name, initialValues)
    try {
      checkPath(segments)
    } catch {
      // No form can have such a field, so the name is ignored like any other that is unknown.
      continue
    }
    let node = root
    for (let key of withoutNext(segments)) {
      if (key === NEXT) {
        const index = (node.counts ??= new Map<string, number>()).get(name) ?? 0
        node.counts.set(name, index + 1)
        key = `${index}`
      }
      node.children.set(key, (node = node.children.get(key) ?? newPosted()))
    }
    node.isList ||= segments.at(-1) === NEXT
    node.entries.push(entry)
  }
  return root
}

/** One value with every key that any of `rows` has, and for each the first that is not blank. */
function sampleOf(rows: readonly unknown[]): unknown {
  const first = rows.find((row) => !isEmpty(row)) ?? rows.find((row) => row != null)
  if (Array.isArray(first)) return [sampleOf(rows.flat())]
  if (!isRecord(first)) return first
  const records = rows.filter(isRecord)
  const keys = [...new Set(records.flatMap(Object.keys))]
  return Object.fromEntries(
    keys.map((key) => [key, sampleOf(records.map((row) => childOf(row, key)))]),
  )
}

/**
 * The values that a posted form stands for, typed after `initialValues` as bound controls would
 * have typed them. Names that neither the initial values nor `types` have are ignored. An unticked
 * checkbox is `false`, a list with nothing posted is empty, and any other field not posted keeps its
 * initial value; in a row, only if its `id` was posted. Anyone can post anything, so validate the result.
 */
export function formDataToValues<Values>(
  formData: FormData,
  initialValues: Values,
  options: FormDataOptions = {},
): Values {
  const { lang, nativeInputs, valueTypes = [], messages, onError } = options
  const types = Object.entries(options.types ?? {}).map(([path, name]) => ({
    pattern: parsePath(path),
    // A name that nobody declared is a class that cannot be read, and not text.
    type: typeNamed(valueTypes, name) ?? (name === 'checkbox' ? 'boolean' : 'instance'),
    name,
  }))
  let skippedRows = 0

  const declaredAt = (path: Segments): (typeof types)[number] | undefined =>
    types.find(({ pattern }) => covers(pattern, path))
  const typeAt = ({ path, initial, sample }: Known): FieldType | undefined =>
    declaredAt(path)?.type ?? typeAmong(valueTypes, initial ?? sample)
  /** The keys that `types` names directly under `path`. */
  const declaredUnder = (path: Segments): Segment[] =>
    types.flatMap(({ pattern }) => (overlaps(pattern, path) && pattern[path.length]) || [])

  /** What `read` gives or, once its error is reported, `fallback`. */
  function attempt(path: Segments, fallback: unknown, read: () => unknown): unknown {
    try {
      return read()
    } catch (error) {
      onError?.({ path: formatPath(path), message: messageFor(error, messages) })
      return fallback
    }
  }

  function readText(text: string, known: Known): unknown {
    const { path, initial } = known
    const valueType = typeAt(known)
    const isNative = nativeInputs?.some((pattern) => covers(parsePath(pattern), path))
    if (!text && typeof initial === 'boolean') return false
    const value = fromText(text, {
      valueType,
      initial,
      isFreeText: !isNative && (!!text || initial !== null),
      lang: lang ?? (valueType === 'date' ? 'und' : 'en'),
    })
    // On a field that holds fractions, a German "1.234" is as likely to be a number input's.
    const holdsFractions = +digitsOf(initial ?? known.sample, valueType)! % 1
    const digits = !nativeInputs && holdsFractions && digitsOf(value, valueType)
    if (digits && `${+text}` === text && Math.abs(+digits / +text) > 100) refuseReadings(text)
    return value
  }

  /**
   * Whether a checkbox was ticked. A word that is not known may as well be a choice that means no,
   * so something else must say that it is a box's: `types`, the field's name, or a hidden twin that
   * posts "false" in any case.
   */
  function isTicked(entries: FormDataEntryValue[], path: Segments): boolean {
    const words = entries.map(String).filter(Boolean)
    const isBox = declaredAt(path)?.name === 'checkbox' || words.some(isNo)
    const name = `${path.at(-1)}`.toLowerCase()
    const isYes = (word: string): boolean =>
      CONSENT.test(word) ||
      word.toLowerCase() === name ||
      standsFor(word, true, { valueType: 'boolean' })
    return words.some((word) => !isNo(word) && (isBox || isYes(word)))
  }

  function readLeaf(entries: FormDataEntryValue[], known: Known): unknown {
    const { path, initial, isBorrowed } = known
    const entry = entries.at(-1)
    if (entry === undefined && typeof initial === 'boolean') return false
    if (entry === undefined) return isBorrowed ? undefined : initial
    if (!isChosen(entry)) return isBorrowed && initial !== null ? undefined : initial
    if (typeof entry !== 'string') return entry
    const isBoolean = typeAt(known) === 'boolean'
    if (isBoolean && isTicked(entries, path)) return true
    const text = `${(isBoolean && entries.findLast(Boolean)) || entry}`.replaceAll('\r\n', '\n')
    return attempt(path, text, () => readText(text, known))
  }

  /** Whether all that was posted here is ticks, so that the same controls could post nothing. */
  function isTicksOnly({ entries, children }: Posted, path: Segments, sample: unknown): boolean {
    const isList = Array.isArray(sample)
    if (entries.length)
      return isList || (typeAt({ path, initial: sample }) === 'boolean' && !entries.some(isNo))
    if (children.size) {
      return [...children].every(([key, child]) =>
        isTicksOnly(child, [...path, key], childOf(sample, isList ? 0 : key)),
      )
    }
    // Where nothing was posted, only rows of booleans alone are sure to have been on the page.
    const parts = isList || isRecord(sample) ? Object.entries(sample) : []
    return parts.length
      ? parts.every(([key, part]) => isTicksOnly(newPosted(), [...path, key], part))
      : typeAt({ path, initial: sample }) === 'boolean'
  }

  function readList({ entries, children, counts }: Posted, known: Known): unknown {
    const refuseRows = (): unknown =>
      attempt(known.path, [], () => refuse('unevenRows', 'Cannot tell the rows apart'))
    const { path, isBorrowed, isExtra } = known
    const rows = Array.isArray(known.initial) ? (known.initial as unknown[]) : []
    const sample = sampleOf([...rows, childOf(known.sample, 0)])
    if (entries.length) {
      const chosen = entries.filter(isChosen)
      if (!chosen.length) return isBorrowed ? undefined : known.initial
      const areBoxes = typeof sample === 'boolean' && chosen.every((entry) => entry === 'on')
      if (areBoxes && chosen.length < rows.length) return refuseRows()
      return chosen.map((entry, index) =>
        readLeaf([entry], { path: [...path, index], initial: rows[0], sample }),
      )
    }
    // An unticked checkbox posts nothing, and would give its place to that of the next row.
    if (new Set(counts?.values()).size > 1) return refuseRows()
    // The page may have removed or reordered rows, so only a posted id says which record a row is.
    const byId = new Map<unknown, unknown>()
    for (const row of isBorrowed ? [] : rows) {
      const id = childOf(row, 'id')
      if (!isEmpty(id)) byId.set(`${id}`, byId.has(`${id}`) ? undefined : row)
    }
    function readRow(posted: Posted, key: number, index: number): unknown {
      const same = byId.get(posted.children.get('id')?.entries.at(-1))
      const initial = same ?? rows[key < rows.length ? key : 0]
      const row = { path: [...path, index], initial, sample, isBorrowed: !same, isExtra }
      return (
        read(posted, row) ?? (initial === undefined && typeAt(row) === 'boolean' ? false : null)
      )
    }

    const keys = [...children.keys()].filter(isIndex).sort((a, b) => +a - +b)
    const byIndex = new Map(keys.map((key) => [+key, children.get(key)!]))
    const end = +(keys.at(-1) ?? -1) + 1
    // A row of unticked boxes posts nothing, and the rows after it must not move up.
    const areTicks = (keys.length ? [...byIndex] : [[0, newPosted()] as const]).every(
      ([index, posted]) => isTicksOnly(posted, [...path, index], sample),
    )
    if (counts && areTicks && keys.length < rows.length) return refuseRows()
    if (
      areTicks ||
      (end > keys.length && typeAt({ path: [...path, 0], initial: sample }) === 'boolean')
    ) {
      const length = Math.max(end, rows.length)
      const skipped = Math.max(0, length - rows.length - keys.length)
      if (skippedRows + skipped > MAX_SKIPPED_ROWS) return refuseRows()
      skippedRows += skipped
      return Array.from({ length }, (_, at) => readRow(byIndex.get(at) ?? newPosted(), at, at))
    }
    // Nor does a question that was blank and has not been answered.
    const isAnsweredOrBlank = (row: unknown, at: number): boolean => byIndex.has(at) || isEmpty(row)
    if (end > keys.length && end <= rows.length && rows.every(isAnsweredOrBlank)) {
      return rows.map((row, at) => (byIndex.has(at) ? readRow(byIndex.get(at)!, at, at) : row))
    }
    // Any other gap is a row that the page has removed.
    return keys.map((key, index) => readRow(children.get(key)!, +key, index))
  }

  function readRecord({ children }: Posted, known: Known): unknown {
    const { path, initial, sample, isBorrowed } = known
    const ownKeys = new Set([initial, sample].filter(isRecord).flatMap(Object.keys))
    const declared = declaredUnder(path)
    // A blank initial value does not tell what lies under it, so the posted names do.
    const isOpen = !ownKeys.size && (!known.isExtra || declared.includes(ANY))
    const postedKeys = [...children.keys()].filter((key) => isOpen || declared.includes(key))
    const fields = [...new Set([...ownKeys, ...postedKeys])].flatMap((key) => {
      const before = childOf(initial, key)
      const value = read(children.get(key) ?? newPosted(), {
        path: [...path, key],
        initial: before,
        sample: childOf(sample, key),
        isBorrowed,
        isExtra: known.isExtra || !(isOpen || ownKeys.has(key)),
      })
      // As in a control, a blank leaves an absent field absent.
      const staysAbsent = before === undefined && !isBorrowed && isEmpty(value)
      return value === undefined || staysAbsent ? [] : [[key, value] as const]
    })
    if (fields.length || (isRecord(initial) && !isBorrowed)) return Object.fromEntries(fields)
    // Nothing was entered, so the object is not made: it stays null or absent, or is unknown.
    return initial === null ? null : undefined
  }

  function read(posted: Posted, known: Known): unknown {
    const { entries, children } = posted
    const { path, initial } = known
    const like = initial ?? (entries.length || children.size ? known.sample : undefined)
    if (Array.isArray(like)) return readList(posted, known)
    if (isRecord(like)) return readRecord(posted, known)
    if (like == null && children.size) {
      return ([...children.keys()].every(isIndex) ? readList : readRecord)(posted, known)
    }
    if (like == null && entries.length) {
      const isList =
        posted.isList ||
        declaredUnder(path).includes(ANY) ||
        (entries.length > 1 && typeAt(known) !== 'boolean')
      if (known.isExtra && !declaredAt(isList ? [...path, 0] : path)) return
      if (isList) return readList(posted, known)
    }
    return readLeaf(entries, known)
  }

  return read(toTree(formData, initialValues), { path: [], initial: initialValues }) as Values
}
