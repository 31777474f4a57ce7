import type { Figures } from './suite.ts'

type Cells = Figures[string] | undefined

/** A contender's figure. One that ran into the time limit is slower than any other. */
export function figureOf(cells: Cells, contender: string): number {
  const figure = cells?.[contender]
  if (figure === undefined) throw new Error(`There is no figure for ${contender}`)
  return figure ?? Infinity
}

/** The best figure among `peers` over the worst among `ours`: above 1, Formweave leads. */
export function lead(cells: Cells, peers: readonly string[], ours = ['Formweave']): number {
  const figuresOf = (names: readonly string[]): number[] =>
    names.map((name) => figureOf(cells, name))
  return Math.min(...figuresOf(peers)) / Math.max(...figuresOf(ours))
}
