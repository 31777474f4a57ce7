import { parsePath } from '@formweave/core'

const days = new Intl.DateTimeFormat('en', { dateStyle: 'medium', timeZone: 'UTC' })

/** A path in words: `items.1.unitPrice` is "item 2 unit price". */
export function describePath(path: string): string {
  const words = parsePath(path).map((segment) =>
    /^\d+$/.test(`${segment}`)
      ? Number(segment) + 1
      : `${segment}`.replace(/[A-Z]/g, ' $&').toLowerCase(),
  )
  return words.join(' ').replace('items ', 'item ').replace(/^is /, '') || 'the order'
}

/** Any value of the order in words, a row to a line. */
export function describeValue(value: unknown): string {
  if (value == null || value === '') return '—'
  if (value instanceof Date) return days.format(value)
  if (typeof value === 'boolean') return value ? 'Yes' : 'No'
  if (Array.isArray(value)) return value.map(describeValue).join('\n')
  return typeof value === 'object'
    ? Object.values(value).map(describeValue).join(' · ')
    : `${value}`
}
