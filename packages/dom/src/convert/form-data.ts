import {
  formatPath,
  parsePath,
  type FieldError,
  type Segment,
  type ValueType,
} from '@formweave/core'
import { ANY, checkPath, childOf, covers, isEmpty, isRecord } from '@formweave/core/internal'
import { overlaps, type Segments } from '@formweave/core/internal'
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
   * The paths whose text a browser or the markup spelled, and no person: number and date inputs,
   * choices and checkboxes. There `1.234` has a decimal point whatever `lang` says, and a checkbox
   * may have any `value`.
   */
  nativeInputs?: readonly string[]
  /**
   * Types that the initial values do not give away, by path: a built-in one, or the name of one of
   * `valueTypes`. A path that is named here is read even if the initial values lack it.
   */
  types?: Readonly<
    Record<string, 'string' | 'number' | 'bigint' | 'boolean' | 'date' | (string & {})>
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
  const first = rows.find((row) => row != null)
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
    type: typeNamed(valueTypes, name) ?? 'instance',
  }))

  const declaredAt = (path: Segments): FieldType | undefined =>
    types.find(({ pattern }) => covers(pattern, path))?.type
  const typeAt = ({ path, initial, sample }: Known): FieldType | undefined =>
    declaredAt(path) ?? typeAmong(valueTypes, initial ?? sample)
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
    const isBox = isNative || text === path.at(-1)
    if (valueType === 'boolean' && text && isBox) return !standsFor(text, false, { valueType })
    if (!text && typeof initial === 'boolean') return false
    const value = fromText(text, {
      valueType,
      initial,
      isFreeText: !isNative && (!!text || initial !== null),
      lang: lang ?? (valueType === 'date' ? 'und' : 'en'),
    })
    // On a field that holds fractions, a German "1.234" is as likely to be a number input's.
    const holdsFractions = typeof initial === 'number' && initial % 1 !== 0
    const isInDoubt = !nativeInputs && holdsFractions && typeof value === 'number'
    if (isInDoubt && `${+text}` === text && value !== +text) refuseReadings(text)
    return value
  }

  function readLeaf(entries: FormDataEntryValue[], known: Known): unknown {
    const { path, initial, isBorrowed } = known
    const entry = entries.at(-1)
    if (entry === undefined && typeof initial === 'boolean') return false
    if (entry === undefined) return isBorrowed ? undefined : initial
    if (!isChosen(entry)) return isBorrowed && initial !== null ? undefined : initial
    if (typeof entry !== 'string') return entry
    // A checkbox may have a hidden twin, before or after it, that posts "false" in any case.
    const isNo = (each: unknown): boolean =>
      !each || standsFor(`${each}`, false, { valueType: 'boolean' })
    if (entries.length > 1 && typeAt(known) === 'boolean') return !entries.every(isNo)
    const text = entry.replaceAll('\r\n', '\n')
    return attempt(path, text, () => readText(text, known))
  }

  function readList({ entries, children, counts }: Posted, known: Known): unknown {
    const { path, isBorrowed, isExtra } = known
    const rows = Array.isArray(known.initial) ? (known.initial as unknown[]) : []
    const sample = sampleOf([...rows, childOf(known.sample, 0)])
    if (entries.length) {
      const chosen = entries.filter(isChosen)
      if (!chosen.length) return isBorrowed ? undefined : known.initial
      return chosen.map((entry, index) =>
        readLeaf([entry], { path: [...path, index], initial: rows[0], sample }),
      )
    }
    // An unticked checkbox posts nothing, and would give its place to that of the next row.
    if (new Set(counts?.values()).size > 1) {
      return attempt(path, [], () => refuse('unevenRows', 'Cannot tell the rows apart'))
    }
    // The page may have removed or reordered rows, so only a posted id says which record a row is.
    const byId = new Map<unknown, unknown>()
    for (const row of isBorrowed ? [] : rows) {
      const id = childOf(row, 'id')
      if (!isEmpty(id)) byId.set(`${id}`, byId.has(`${id}`) ? undefined : row)
    }
    // Gaps are closed, so an index costs no memory however large it is.
    return [...children.keys()]
      .filter(isIndex)
      .sort((a, b) => +a - +b)
      .map((key, index) => {
        const posted = children.get(key)!
        const same = byId.get(posted.children.get('id')?.entries.at(-1))
        const initial = same ?? rows[+key < rows.length ? +key : 0]
        const row = { path: [...path, index], initial, sample, isBorrowed: !same, isExtra }
        return read(posted, row) ?? null
      })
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
