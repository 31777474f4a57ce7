import { formatPath, parsePath, type FieldError, type Segment } from '@formweave/core'
import { checkPath, covers, isRecord } from '@formweave/core/internal'
import { readNumber } from './number.ts'
import { fromText, typeOf } from './text.ts'

/** The options of {@link formDataToValues}. */
export interface FormDataOptions {
  /** The language of the page, in which people typed numbers. Omitted: English. */
  lang?: string
  /** Types that the initial values do not give away, by path, `*` standing for any index or key. */
  types?: Readonly<Record<string, 'string' | 'number' | 'boolean' | 'date'>>
  /** Told of each number or date that cannot be read, and so stays the text that was posted. */
  onError?: (error: FieldError) => void
}

/** What was posted at one path, and under it. */
interface Posted {
  readonly entries: FormDataEntryValue[]
  readonly children: Map<string, Posted>
}

const newPosted = (): Posted => ({ entries: [], children: new Map() })

const isIndex = (key: string): boolean => /^\d+$/.test(key)

function toTree(formData: FormData): Posted {
  const root = newPosted()
  for (const [name, entry] of formData) {
    const segments = parsePath(name) as readonly string[]
    try {
      checkPath(segments)
    } catch {
      // No form can have such a field, so the name is ignored like any other that is unknown.
      continue
    }
    let node = root
    for (const key of segments)
      node.children.set(key, (node = node.children.get(key) ?? newPosted()))
    node.entries.push(entry)
  }
  return root
}

/**
 * A post does not say whether a person spelled the number, in `lang`, or a number input did, with a
 * decimal point. Text such as `1.234` in German has both readings, and is refused.
 */
function readPostedNumber(text: string, lang = 'en'): number | null {
  if (!/^-?\d*\.\d+$/.test(text)) return readNumber(text, lang)
  let typed: number | null = +text
  try {
    typed = readNumber(text, lang)
  } catch {
    // Not a number in that language, so a number input spelled it.
  }
  if (typed !== +text) throw new Error(`Ambiguous number: ${text} or ${typed}`)
  return typed
}

/**
 * The values that a posted form stands for, typed after `initialValues` as bound controls would
 * have typed them. Names that the initial values do not have are ignored. An unticked checkbox is
 * `false`, a list with nothing posted is empty, and any other field not posted keeps its initial
 * value. Anyone can post anything, so validate the result.
 */
export function formDataToValues<Values>(
  formData: FormData,
  initialValues: Values,
  { lang, types = {}, onError }: FormDataOptions = {},
): Values {
  function leaf(entry: FormDataEntryValue, initial: unknown, path: Segment[]): unknown {
    // A file input with nothing chosen posts a file without a name.
    if (typeof entry !== 'string') return entry.name ? entry : initial
    const declared = Object.keys(types).find((pattern) => covers(parsePath(pattern), path))
    const valueType = declared === undefined ? typeOf(initial) : types[declared]
    const text = entry.replaceAll('\r\n', '\n')
    try {
      if (valueType === 'boolean') return !/^(|false|off|0)$/.test(text)
      if (valueType === 'number') return readPostedNumber(text, lang)
      return fromText(text, { valueType, initial })
    } catch (error) {
      onError?.({ path: formatPath(path), message: (error as Error).message })
      return text
    }
  }

  function list({ entries, children }: Posted, initial: unknown[], path: Segment[]): unknown[] {
    if (entries.length) {
      const chosen = entries.filter((entry) => typeof entry === 'string' || entry.name)
      if (!chosen.length) return initial
      return chosen.map((entry, index) => leaf(entry, initial[0], [...path, index]))
    }
    // Gaps are closed, so an index costs no memory however large it is.
    return [...children.keys()]
      .filter(isIndex)
      .sort((a, b) => +a - +b)
      .map((key, index) => {
        const isNew = +key >= initial.length
        return read(children.get(key)!, initial[isNew ? 0 : +key], [...path, index], isNew)
      })
  }

  /** In a new row, `initial` comes from the first row, and gives only the types, never a value. */
  function read(posted: Posted, initial: unknown, path: Segment[], isNew?: boolean): unknown {
    const postedKeys = [...posted.children.keys()]
    // A blank initial value does not tell what lies under it, so the posted names do.
    const isShapedByPost = initial == null && postedKeys.length > 0
    if (Array.isArray(initial)) return list(posted, initial, path)
    if (isShapedByPost && postedKeys.every(isIndex)) return list(posted, [], path)
    if (isShapedByPost || isRecord(initial)) {
      const known = new Map(Object.entries(initial ?? {}))
      const fields = (known.size ? [...known.keys()] : postedKeys).map((key) => [
        key,
        read(posted.children.get(key) ?? newPosted(), known.get(key), [...path, key], isNew),
      ])
      return Object.fromEntries(fields.filter(([, value]) => value !== undefined))
    }
    const entry = posted.entries.at(-1)
    if (entry === undefined) {
      return typeof initial === 'boolean' ? false : isNew ? undefined : initial
    }
    const value = leaf(entry, initial, path)
    return isNew && typeof entry !== 'string' && value !== entry ? null : value
  }

  return read(toTree(formData), initialValues, []) as Values
}
