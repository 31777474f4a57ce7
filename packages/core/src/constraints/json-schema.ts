// Reads a JSON Schema (draft 2020-12) one path segment at a time. A keyword that is not read here can
// only refuse more values, so what is read holds without it.
import type { Constraints } from '../types.ts'
import type { Segment } from '../values/path-types.ts'
import { toIndex } from '../values/path.ts'
import { isEqual, isList, valueAt } from '../values/value.ts'

type JsonSchema = Keywords | boolean

interface Keywords {
  $ref?: string
  allOf?: JsonSchema[]
  anyOf?: JsonSchema[]
  oneOf?: JsonSchema[]
  type?: string | string[]
  const?: unknown
  enum?: unknown[]
  default?: unknown
  format?: string
  pattern?: string
  minimum?: number
  maximum?: number
  exclusiveMinimum?: number
  exclusiveMaximum?: number
  minLength?: number
  maxLength?: number
  minItems?: number
  maxItems?: number
  items?: JsonSchema
  prefixItems?: JsonSchema[]
  properties?: Record<string, JsonSchema>
  patternProperties?: Record<string, JsonSchema>
  additionalProperties?: JsonSchema
  required?: string[]
}

/** One way for a value to be valid: by all of these schemas, whose own combinations are spelt out. */
type Branch = readonly Keywords[]

/** What the schema says of one place in the values. Shapes are made on demand, and kept. */
export interface Shape {
  /** The whole schema, in which references are looked up. */
  readonly document: Keywords
  /** A value must fit one of them. */
  readonly branches: readonly Branch[]
  /** Whether the value may be left out. */
  readonly isOptional: boolean
  /** What has been worked out from it. */
  readonly known: Map<string, unknown>
}

/** Formats that `''` does not have. Others, such as `base64`, may allow it. */
const NEVER_EMPTY = /^((idn-)?(email|hostname)|ur[il]|uuid|date(-time)?|time|duration|ipv[46])$/

const newShape = (document: Keywords, branches: readonly Branch[], isOptional = false): Shape => ({
  document,
  branches,
  isOptional,
  known: new Map(),
})

export const shapeOf = (document: Keywords): Shape =>
  newShape(document, branchesOf(document, document))

function once<Value>(shape: Shape, name: string, make: () => Value): Value {
  if (!shape.known.has(name)) shape.known.set(name, make())
  return shape.known.get(name) as Value
}

/** The branches of an intersection, from those of its members. */
const intersect = (members: Branch[][]): Branch[] =>
  members.reduce((all, next) => all.flatMap((a) => next.map((b) => [...a, ...b])), [[]])

function branchesOf(
  document: Keywords,
  schema: JsonSchema = true,
  open: Keywords[] = [],
): Branch[] {
  if (schema === false) return []
  if (schema === true || open.includes(schema)) return [[]]
  const expand = (part?: JsonSchema): Branch[] => branchesOf(document, part, [...open, schema])
  const { $ref, allOf = [], anyOf, oneOf } = schema
  return intersect([
    [[schema]],
    expand($ref === undefined || lookUp(document, $ref)),
    ...allOf.map(expand),
    ...[anyOf, oneOf].map((union = [true]) => union.flatMap(expand)),
  ])
}

function lookUp(document: Keywords, reference: string): JsonSchema | undefined {
  const [start, ...steps] = reference.split('/')
  const keys = steps.map((step) => step.replaceAll('~1', '/').replaceAll('~0', '~'))
  // A library may make its schemas from a class, which `valueAt` would take for a leaf.
  return start === '#' ? (valueAt({ ...document }, keys) as JsonSchema | undefined) : undefined
}

const typeOf = (value: unknown): string =>
  value === null ? 'null' : isList(value) ? 'array' : typeof value

/** The only values that fit, if the branch lists them. */
function choicesOf(branch: Branch): unknown[] | undefined {
  const [first, ...others] = branch
    .map((schema) => ('const' in schema ? [schema.const] : schema.enum))
    .filter((list) => !!list)
  return first?.filter((value) => others.every((list) => has(list, value)))
}

const has = (list: readonly unknown[], value: unknown): boolean =>
  list.some((item) => isEqual(item, value))

function allows(branch: Branch, type: string): boolean {
  const isNamed = (name: string): boolean => type === (name === 'integer' ? 'number' : name)
  return (
    branch.every((schema) => !schema.type || [schema.type].flat().some(isNamed)) &&
    (choicesOf(branch)?.some((value) => typeOf(value) === type) ?? true)
  )
}

/** Whether the branch gives no type, as for a date or anything else that JSON has no word for. */
const isOpaque = (branch: Branch): boolean =>
  !branch.some((schema) => schema.type) && !choicesOf(branch)

/** The branches that have fields or rows, as opposed to the `null` of a nullable object. */
export const containersOf = (shape: Shape): Branch[] =>
  once(shape, 'containers', () =>
    shape.branches.filter((branch) => allows(branch, 'object') || allows(branch, 'array')),
  )

/** The keys that the shape names. */
export const namesOf = (shape: Shape): string[] => [
  ...new Set(shape.branches.flat().flatMap((schema) => Object.keys(schema.properties ?? {}))),
]

/** For a list: the index from which all rows are alike, and how many rows it needs. */
export function rowsOf(shape: Shape): { alikeFrom: number; least: number } | undefined {
  return once(shape, 'rows', () => {
    const branches = containersOf(shape)
    if (!branches.length || branches.some((branch) => allows(branch, 'object'))) return undefined
    const most = (count: (schema: Keywords) => number | undefined): number =>
      Math.max(0, ...branches.flat().map((schema) => count(schema) ?? 0))
    return { alikeFrom: most((it) => it.prefixItems?.length), least: most((it) => it.minItems) }
  })
}

function schemasAt(schema: Keywords, key: string, isRow: boolean): (JsonSchema | undefined)[] {
  if (isRow) return [schema.prefixItems?.[+key] ?? schema.items]
  const { properties = {}, patternProperties, additionalProperties } = schema
  if (Object.hasOwn(properties, key)) return [properties[key]]
  if (!patternProperties) return [additionalProperties]
  // A pattern has lost its flags, so a key that does not match here may yet match there.
  return Object.entries(patternProperties).map(([pattern, part]) => !test(pattern, key) || part)
}

/** `undefined` for a pattern that does not compile without its flags. */
function test(pattern: string, text: string): boolean | undefined {
  try {
    return RegExp(pattern).test(text)
  } catch {
    return undefined
  }
}

/** The shape of a field or row. A branch that lacks the key asks nothing of it. */
export function shapeAt(shape: Shape, segment: Segment): Shape {
  const rows = rowsOf(shape)
  const key = `${rows ? Math.min(toIndex(segment), rows.alikeFrom) : segment}`
  return once(shape, `at ${key}`, () => {
    const { document } = shape
    let isOptional = false
    const branches = containersOf(shape).flatMap((branch) => {
      const isRow = !allows(branch, 'object')
      isOptional ||= isRow
        ? branch.some(({ prefixItems = [], minItems = Infinity }) => {
            return +key < prefixItems.length && +key >= minItems
          })
        : !branch.some((schema) => schema.required?.includes(key))
      const parts = branch.flatMap((schema) =>
        isRow && Number.isNaN(toIndex(key)) ? [] : schemasAt(schema, key, isRow),
      )
      const found = intersect(parts.map((part) => branchesOf(document, part)))
      return found.length ? found : [[]]
    })
    return newShape(document, branches, isOptional || !branches.length)
  })
}

/** The key that tells the members of a union apart, and for each of its values what is left of it. */
interface Discriminator {
  readonly key: string
  readonly members: ReadonlyMap<unknown, Shape>
}

/**
 * The keys for which each member lists the values, not all the same ones. Of several, only those
 * that list the fewest: a country decides the choice of states, and not the other way round.
 */
export function discriminatorsOf(shape: Shape): Discriminator[] {
  return once(shape, 'discriminators', () => {
    const { document } = shape
    const branches = containersOf(shape)
    if (branches.length < 2) return []
    const members = branches.map((branch) => newShape(document, [branch]))
    const candidates = namesOf(shape).flatMap((key) => {
      const lists = members.map((member) => valuesOf(shapeAt(member, key)))
      if (!lists.every((list) => !!list) || lists.every((list) => isEqual(list, lists[0])))
        return []
      return { key, lists, width: Math.max(...lists.map((list) => list.length)) }
    })
    const least = Math.min(...candidates.map(({ width }) => width))
    return candidates
      .filter(({ width }) => width === least)
      .map(({ key, lists }) => {
        const entries = lists.flat().flatMap((value) => {
          const left = branches.filter((_, index) => lists[index]!.includes(value))
          return left.length < branches.length ? [[value, newShape(document, left)] as const] : []
        })
        return { key, members: new Map(entries) }
      })
  })
}

/** The only values that fit, if every branch lists them. */
function valuesOf({ branches }: Shape): unknown[] | undefined {
  const lists = branches.map(
    (branch) => choicesOf(branch) ?? (branch.some(({ type }) => type === 'null') && [null]),
  )
  return lists.length && lists.every((list) => !!list) ? [...new Set(lists.flat())] : undefined
}

/** Whether the shape allows a blank; `undefined` if JSON Schema cannot say. */
export function accepts(shape: Shape, blank: unknown): boolean | undefined {
  const { branches, isOptional } = shape
  if (!branches.length || (blank === undefined && isOptional)) return true
  if (branches.some((branch) => !isOpaque(branch) && fits(branch, blank))) return true
  return branches.some(isOpaque) ? undefined : false
}

function fits(branch: Branch, value: unknown): boolean {
  if (value === undefined) return branch.some((schema) => 'default' in schema)
  if (!allows(branch, typeOf(value)) || !has(choicesOf(branch) ?? [value], value)) return false
  return branch.every((schema) => {
    if (isList(value)) return value.length >= (schema.minItems ?? 0)
    if (typeof value === 'number') {
      const { minimum = value, maximum = value } = schema
      const { exclusiveMinimum = -Infinity, exclusiveMaximum = Infinity } = schema
      return (
        value >= minimum && value <= maximum && value > exclusiveMinimum && value < exclusiveMaximum
      )
    }
    if (typeof value !== 'string') return true
    const { minLength = 0, pattern = '', format = '' } = schema
    // Whether a pattern matches `''` is all that is sure without its flags.
    return (
      value.length >= minLength &&
      (!!value || (test(pattern, '') !== false && !NEVER_EMPTY.test(format)))
    )
  })
}

/**
 * The lower bound of the numbers that fit, or with `sign` -1 the negated upper one. An open bound is
 * not itself allowed.
 */
function boundOf(branch: Branch, sign: 1 | -1): { bound: number; isOpen?: boolean } {
  const tightest = (keyword: `${'m' | 'exclusiveM'}${'in' | 'ax'}imum`): number =>
    Math.max(...branch.map((schema) => sign * (schema[keyword] ?? -sign * Infinity)))
  const closed = tightest(sign > 0 ? 'minimum' : 'maximum')
  const open = tightest(sign > 0 ? 'exclusiveMinimum' : 'exclusiveMaximum')
  return branch.some(({ type }) => type && [type].flat().includes('integer'))
    ? { bound: Math.max(Math.ceil(closed), Math.floor(open) + 1) }
    : { bound: Math.max(closed, open), isOpen: open >= closed }
}

function numberLimit({ branches }: Shape, sign: 1 | -1): number | undefined {
  const bounds = branches.filter((it) => allows(it, 'number')).map((it) => boundOf(it, sign))
  const loosest = Math.min(...bounds.map(({ bound }) => bound))
  const isAllowed = bounds.some(({ bound, isOpen }) => bound === loosest && !isOpen)
  // A library gives the range of safe integers to every integer. Adding 0 turns -0 into 0.
  return isAllowed && Math.abs(loosest) < Number.MAX_SAFE_INTEGER ? sign * loosest + 0 : undefined
}

function lengthLimits({ branches }: Shape): Pick<Constraints, 'minLength' | 'maxLength'> {
  const ranges = branches.flatMap((branch) => {
    // A file is described as a binary string, whose length is its size.
    if (branch.some(({ format }) => format === 'binary')) return []
    const range = (min: 'minLength' | 'minItems', max: 'maxLength' | 'maxItems') => ({
      min: Math.max(0, ...branch.map((schema) => schema[min] ?? 0)),
      max: Math.min(...branch.map((schema) => schema[max] ?? Infinity)),
    })
    return [
      ...(allows(branch, 'string') ? [range('minLength', 'maxLength')] : []),
      ...(allows(branch, 'array') ? [range('minItems', 'maxItems')] : []),
    ]
  })
  if (!ranges.length) return {}
  const maxLength = Math.max(...ranges.map(({ max }) => max))
  return {
    minLength: Math.min(...ranges.map(({ min }) => min)) || undefined,
    maxLength: maxLength < Infinity ? maxLength : undefined,
  }
}

/** What every branch asks of a value. It has no key for what is not asked. */
export function limitsOf(shape: Shape): Omit<Constraints, 'required'> {
  return once(shape, 'limits', () => {
    const choices = valuesOf(rowsOf(shape)?.alikeFrom === 0 ? shapeAt(shape, 0) : shape)
    const options = choices?.filter((value) => value !== null)
    const limits = {
      min: numberLimit(shape, 1),
      max: numberLimit(shape, -1),
      ...lengthLimits(shape),
      options: options?.length ? Object.freeze(options) : undefined,
    }
    return Object.fromEntries(Object.entries(limits).filter(([, limit]) => limit !== undefined))
  })
}
