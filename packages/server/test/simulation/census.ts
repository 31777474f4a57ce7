// Reads values for the oracle, without any of the product's code.
//
// Whatever anyone enters is made of tokens that are used nowhere else: a character outside ASCII, a
// number, a date or a row's key. So each token can be followed from the form in which it was entered
// to wherever it ends up.
import { Money } from './order-form.ts'

export const LOCAL = ['secret', 'pin']
export const COMPUTED = ['total', 'letters']
/** The fields in which one value must stand whole: by their `merge` rule, or as they are only `set`. */
const WHOLE = ['phone', 'size', 'code', 'country', 'due', 'price', 'quantity']
const CHOICES = ['colours', 'options']

/** Values as docs/formats.md says that a document holds them, without the keys in `omit`. */
export function toJson(value: any, omit: string[] = []): any {
  if (value instanceof Date) return { $date: value.toISOString() }
  if (value instanceof Money) return { $$formweave: { type: 'money', value: value.amount } }
  if (Array.isArray(value)) return value.map((row) => toJson(row, omit))
  if (typeof value !== 'object' || !value) return value
  const json: Record<string, unknown> = {}
  for (const key of Object.keys(value).sort()) {
    if (value[key] === undefined || omit.includes(key)) continue
    json[key === '$street' ? '$$street' : key] = toJson(value[key], omit)
  }
  return json
}

/** The values that a document stands for. */
export function fromJson(json: any): any {
  if (Array.isArray(json)) return json.map(fromJson)
  if (typeof json !== 'object' || !json) return json
  if (json.$date) return new Date(json.$date)
  if (json.$$formweave) return new Money(json.$$formweave.value)
  return Object.fromEntries(
    Object.entries(json).map(([key, value]) => [key.replace('$$', '$'), fromJson(value)]),
  )
}

export const valueAt = (value: any, path: string) =>
  path ? path.split('.').reduce((part, key) => part?.[key], value) : value

/** The smallest values that hold `part` at `path`, in which any index is 0. */
export const nest = (path: string, part: unknown): any =>
  path
    ? path.split('.').reduceRight((inner, key) => (key === '0' ? [inner] : { [key]: inner }), part)
    : part

export const charactersIn = (value: unknown): string[] =>
  JSON.stringify(value ?? null).match(/\P{ASCII}/gu) ?? []

export interface Sighting {
  token: string
  kind: 'row' | 'choice' | 'content' | 'local'
  path: string
  /** The field by the key of its row, such as `#b.name`: the same wherever the row is moved. */
  home: string
}

/** All that some values hold. */
export class Census {
  sightings: Sighting[] = []
  /** The fields that must stand whole and are not blank, each as its home and its value. */
  wholes: string[] = []
  #counts = new Map<string, number>()

  constructor(values: unknown) {
    this.#visit(values, '', '', 'content')
  }

  count(token: string) {
    return this.#counts.get(token) ?? 0
  }

  #visit(value: any, path: string, home: string, kind: Sighting['kind']) {
    if (value == null) return
    if (typeof value === 'number') return this.#add({ token: `${value}`, kind, path, home })
    if (value instanceof Date) return this.#add({ token: `@${+value}`, kind, path, home })
    if (typeof value === 'string' || value instanceof Money) {
      for (const token of charactersIn(value)) this.#add({ token, kind, path, home })
    } else if (Array.isArray(value)) {
      value.forEach((row, i) => this.#visit(row, `${path}.${i}`, home, kind))
    } else {
      const rowKey = value.sku ?? value.id
      if (rowKey) this.#add({ token: (home = `#${rowKey}`), kind: 'row', path, home })
      for (const key of Object.keys(value)) {
        if (COMPUTED.includes(key)) continue
        const [childPath, childHome] = [path, home].map((at) => (at ? `${at}.${key}` : key))
        if (WHOLE.includes(key) && value[key]) {
          this.wholes.push(`${childHome} = ${JSON.stringify(toJson(value[key]))}`)
        }
        const childKind = LOCAL.includes(key) ? 'local' : CHOICES.includes(key) ? 'choice' : kind
        this.#visit(value[key], childPath!, childHome!, childKind)
      }
    }
  }

  #add(sighting: Sighting) {
    this.sightings.push(sighting)
    this.#counts.set(sighting.token, this.count(sighting.token) + 1)
  }
}
