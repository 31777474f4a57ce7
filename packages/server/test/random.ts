import type { Segment } from '@formweave/core'
import type { Component, Json } from '@formweave/ot'
import { json0 } from '../src/sharedb.ts'

export interface Random {
  below(limit: number): number
  pick<T>(choices: readonly T[]): T
}

/** A linear congruential generator: the same seed gives the same run. */
export function seeded(seed: number): Random {
  let state = seed >>> 0
  const below = (limit: number): number => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0
    return Math.floor((state / 2 ** 32) * limit)
  }
  return { below, pick: (choices) => choices[below(choices.length)]! }
}

const VALUES: Json[] = ['', 'text', '😀é', 0, 7, true, null, [], ['a', 'b'], {}, { a: 'x', b: [1] }]

function* places(value: unknown, path: Segment[] = []): Generator<[Segment[], unknown]> {
  yield [path, value]
  if (typeof value !== 'object' || value === null) return
  for (const [key, child] of Array.isArray(value) ? value.entries() : Object.entries(value)) {
    yield* places(child, [...path, key])
  }
}

function randomComponent({ below, pick }: Random, data: unknown): Component {
  const [path, value] = pick([...places(data)].filter(([, at]) => at !== null && at !== true))
  const added = pick(VALUES)
  if (typeof value === 'number') return { p: path, na: 1 }
  if (typeof value === 'string') {
    const characters = [...value]
    const index = below(characters.length + 1)
    const p = [...path, characters.slice(0, index).join('').length]
    const sd = characters.slice(index, index + 1 + below(3)).join('')
    return sd && below(2) ? { p, sd } : { p, si: pick(['x', 'yz', '😁']) }
  }
  if (Array.isArray(value)) {
    const index = below(value.length + 1)
    const [p, ld] = [[...path, index], value[index]]
    if (ld === undefined) return { p, li: added }
    return pick([
      { p, li: added },
      { p, ld },
      { p, ld, li: added },
      { p, lm: below(value.length) },
    ])
  }
  const key = pick(['a', 'b', 'c', 'notes'])
  const [p, od] = [[...path, key], (value as Record<string, Json>)[key]]
  return od === undefined
    ? { p, oi: added }
    : pick([
        { p, od },
        { p, od, oi: added },
      ])
}

/** A valid op of up to `most` components for `data`, which stays as it is. */
export function randomOp(random: Random, data: unknown, most: number): Component[] {
  let current = structuredClone(data)
  return Array.from({ length: 1 + random.below(most) }, () => {
    const component = structuredClone(randomComponent(random, current))
    current = json0.apply(current, [component])
    return component
  })
}

const ODD = [
  ...[null, true, -1, 0, 1, 2, 0.5, 5e6, 2 ** 53, '', '0', 'a', 'length', '\ud83d', '\0'],
  ...['__proto__', 'constructor', '$date', '$x', 'text0', 'forms', [], [[]], [null], {}],
  ...[{ $date: 'x' }, { constructor: 1 }, { toString: 1 }, JSON.parse('{"__proto__":{"bad":1}}')],
]
const FIELDS = 'a b c d v p o t ch id pv ts op src seq create del oi od li ld lm si sd na'.split(
  ' ',
)

/** A copy of `value` with one thing changed, added or taken away. */
export function mutate<T>({ below, pick }: Random, value: T): T {
  const copy = structuredClone(value)
  const containers = [...places(copy)].filter(([, at]) => typeof at === 'object' && at !== null)
  const target = pick(containers)[1] as Record<string, unknown>
  const key = pick([...Object.keys(target), Array.isArray(target) ? '0' : pick(FIELDS)])
  const was = target[key]
  if (typeof was === 'number' && below(3)) target[key] = pick([was - 1, was + 1, `${was}`])
  else if (!below(4) && !Array.isArray(target)) {
    target[pick(FIELDS)] = was
    delete target[key]
  } else if (below(5)) target[key] = structuredClone(pick(ODD))
  else delete target[key]
  return copy
}
