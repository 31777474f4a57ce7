import type { Figure, Figures } from '../suites/suite.ts'

const OVER_LIMIT = 'time limit'

export function count(value: number): string {
  return value.toLocaleString('en-US')
}

function rounded(value: number): string {
  return value.toLocaleString('en-US', { maximumSignificantDigits: value < 1 ? 2 : 3 })
}

export function duration(ms: Figure): string {
  if (ms === null || ms === Infinity) return OVER_LIMIT
  if (ms >= 1000) return `${rounded(ms / 1000)} s`
  return ms >= 1 ? `${rounded(ms)} ms` : `${rounded(ms * 1000)} µs`
}

export function bytes(size: Figure): string {
  if (size === null) return OVER_LIMIT
  if (Math.abs(size) >= 1e6) return `${rounded(size / 1e6)} MB`
  return Math.abs(size) >= 1e3 ? `${rounded(size / 1e3)} kB` : `${rounded(size)} B`
}

export function times(ratio: number): string {
  return Number.isFinite(ratio) && ratio ? `${rounded(ratio)}×` : OVER_LIMIT
}

/** How many times faster Formweave is, in words. A loss is bold, so that it cannot be overlooked. */
export function speedup(ratio: number, [better, worse] = ['faster', 'slower']): string {
  if (!Number.isFinite(ratio) || !ratio) return OVER_LIMIT
  return ratio >= 1 ? `${times(ratio)} ${better}` : `**${times(1 / ratio)} ${worse}**`
}

export function markdownTable(head: readonly string[], rows: readonly string[][]): string {
  const lines = [head, head.map(() => '---'), ...rows]
  return lines.map((cells) => `| ${cells.join(' | ')} |`).join('\n')
}

/** Rows whose name ends in one of these words are in bytes. All others are in milliseconds. */
export function formatFigure(row: string, figure: Figure): string {
  return /(heap|memory|size)$/i.test(row) ? bytes(figure) : duration(figure)
}

/** A column for each contender, and optionally a last one that compares them. */
export function figureTable(
  figures: Figures,
  comparison?: { head: string; of(row: string): string },
): string {
  const contenders = [...new Set(Object.values(figures).flatMap(Object.keys))]
  const rows = Object.entries(figures).map(([row, cells]) => [
    row,
    ...contenders.map((name) => (name in cells ? formatFigure(row, cells[name]!) : '')),
    ...(comparison ? [comparison.of(row)] : []),
  ])
  return markdownTable(['', ...contenders, ...(comparison ? [comparison.head] : [])], rows)
}
