// What a form's options say that its values mean. Everything that would otherwise have to guess, in
// this package and the others, asks here.
import type { FieldRules, FormOptions } from '../types.ts'
import type { MergeMeaning } from '../values/merge.ts'
import { parsePath, type Segments } from '../values/path.ts'
import { covers, matches } from '../values/pattern.ts'
import { keysBy } from '../values/rows.ts'
import { isEmpty } from '../values/value.ts'
import { differs, type View } from './dirty.ts'

/** The options with the caller's types erased. */
export interface Options extends Omit<FormOptions<unknown>, 'fields'> {
  fields?: Record<string, FieldRules>
}

/** One entry of the option `fields`. */
export interface Declaration {
  readonly pattern: Segments
  readonly rules: FieldRules
}

export interface Declarations extends MergeMeaning {
  readonly all: readonly Declaration[]
  /** Those that have an `onEdit`. */
  readonly reactions: readonly Declaration[]
  readonly hasComputed: boolean
  /** The rules of the last pattern that matches `path` and gives the rule `name`. */
  find(path: Segments, name: keyof FieldRules): FieldRules | undefined
  /** A value as the schema and the handler see it. Unset if they see each as it is. */
  readonly blanked?: View
}

export function declare({ fields }: Options): Declarations {
  const all = Object.entries(fields ?? {}).map(([path, rules]) => ({
    pattern: parsePath(path),
    rules,
  }))
  const computed = all.filter(({ rules }) => rules.compute)
  const blanks = all.filter(({ rules }) => 'blank' in rules)
  const find = (path: Segments, name: keyof FieldRules, among = all): FieldRules | undefined =>
    among.findLast(({ pattern, rules }) => name in rules && matches(pattern, path))?.rules

  const isComputedAt = (path: Segments): boolean =>
    computed.length > 0 && computed.some(({ pattern }) => covers(pattern, path))
  const blanked: View = (value, path) => {
    const rules = isEmpty(value) && find(path, 'blank', blanks)
    return rules ? rules.blank : value
  }
  const entered: View | undefined =
    computed.length || blanks.length
      ? (value, path) => (isComputedAt(path) ? undefined : blanked(value, path))
      : undefined
  return {
    all,
    reactions: all.filter(({ rules }) => rules.onEdit),
    hasComputed: computed.length > 0,
    find,
    blanked: blanks.length ? blanked : undefined,
    isComputedAt,
    isEdited: (value, base, path) => differs(value, base, path, entered),
    mergeAt: (path) => find(path, 'merge')?.merge,
    rowKeysAt: (path) => keysBy(find(path, 'rowKey')?.rowKey),
  }
}
