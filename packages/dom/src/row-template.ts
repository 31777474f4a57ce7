import { formatPath, parsePath } from '@formweave/core'
import { uniqueId } from './bind-error.ts'
import { selectWithin } from './named.ts'

const ID_REFERENCES = ['id', 'for', 'list', 'aria-labelledby', 'aria-describedby', 'aria-controls']

/** Clones a row's elements. The template's ids, and references to them, become the row's own. */
export function cloneRow(template: HTMLTemplateElement): Element[] {
  const roots = [...template.ownerDocument.importNode(template.content, true).children]
  const elements = roots.flatMap((root) => selectWithin(root, '*'))
  const ids = new Set(elements.map((element) => element.getAttribute('id')))
  const suffix = uniqueId()
  const localize = (id: string): string => (ids.has(id) ? `${id}-${suffix}` : id)
  for (const element of elements) {
    for (const name of ID_REFERENCES) {
      const references = element.getAttribute(name)
      if (references) element.setAttribute(name, references.replace(/\S+/g, localize))
    }
  }
  return roots
}

/**
 * The path that a template's `name` means in the row at `rowPath`. A name is relative to the row,
 * unless it is a pattern such as `items.*.qty`, whose stars stand for the enclosing rows.
 */
export function resolveName(name: string, rowPath: string): string {
  const row = parsePath(rowPath)
  const segments = parsePath(name)
  return formatPath(
    segments.includes('*')
      ? segments.map((segment, depth) => (segment === '*' ? (row[depth] ?? segment) : segment))
      : [...row, ...segments],
  )
}
