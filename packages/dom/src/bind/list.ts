import { formatPath, parsePath, type Form, type Path, type PathOf } from '@formweave/core'
import { ANY, fillPattern } from '@formweave/core/internal'
import { connect } from '../control/connect.ts'
import { keepFocus } from '../control/reorder.ts'
import type { InputMessages } from '../convert/messages.ts'
import { parseName, withoutNext } from '../convert/names.ts'
import type { Row } from '../stores/rows.ts'
import { fullPath, trackField } from '../tracked-field.ts'
import {
  bindError,
  boundByList,
  isNamedControl,
  selectWithin,
  uniqueId,
  whenControl,
} from './element.ts'

/** A row that `bindList` shows. */
export interface ListRow extends Row {
  /** The path of the array that it is a row of. */
  readonly list: string
}

/** The options of {@link bindList}. */
export interface ListOptions {
  /**
   * Called with a row's first element when the row appears and whenever its path changes, for the
   * rows of nested lists too: the place to number a row or label its buttons.
   */
  onRow?(element: HTMLElement, row: ListRow): void
  /** Your own words for text that cannot be read. */
  readonly messages?: InputMessages
}

/** A part of the page that shows what is at one place, and is given another as its row moves. */
interface View<Place = string> {
  show(place: Place): void
  unbind(): void
}

interface RowView extends View<ListRow> {
  readonly elements: readonly Element[]
}

const shownRows = new WeakMap<EventTarget, ListRow>()

/** The innermost row of a bound list that `target` is in, as it is now: how a button finds its row. */
export function rowOf(target: EventTarget | null): ListRow | undefined {
  return target ? (shownRows.get(target) ?? rowOf((target as Node).parentNode)) : undefined
}

const ID_REFERENCES = ['id', 'for', 'list', 'aria-labelledby', 'aria-describedby', 'aria-controls']

/** Clones a row's elements. The template's ids, and references to them, become the row's own. */
function cloneRow(template: HTMLTemplateElement): Element[] {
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
function resolveName(name: string, rowPath: string): string {
  const row = parsePath(rowPath)
  const segments = withoutNext(parseName(name))
  return formatPath(segments.includes(ANY) ? fillPattern(segments, row) : [...row, ...segments])
}

/** A view that writes its path into an attribute of `element`, and binds anew for each path. */
function namedView(element: Element, attribute: string, bind: (path: string) => () => void): View {
  let unbind: (() => void) | undefined
  boundByList.add(element)
  return {
    show(path) {
      unbind?.()
      element.setAttribute(attribute, path)
      unbind = bind(path)
    },
    unbind: () => unbind?.(),
  }
}

function createRow(form: Form, template: HTMLTemplateElement, options: ListOptions): RowView {
  const elements = cloneRow(template)
  const parts: { name: string; view: View }[] = []
  const errorIds = new Map<string, string>()
  let shown: ListRow | undefined

  function addParts(attribute: string, viewOf: (element: Element) => View | undefined): void {
    for (const element of elements.flatMap((root) => selectWithin(root, `[${attribute}]`))) {
      const view = viewOf(element)
      if (view) parts.push({ name: element.getAttribute(attribute)!, view })
    }
  }

  // Messages come first, so that each control finds the id of its own.
  addParts('data-error-for', (element) =>
    namedView(element, 'data-error-for', (path) => {
      const unbind = bindError(element, form, path)
      errorIds.set(path, element.id)
      return unbind
    }),
  )
  addParts('name', (element) => {
    if (!isNamedControl(element)) return
    return namedView(element, 'name', (path) => {
      const field = trackField(form.root, fullPath(form, path))
      const errorId = errorIds.get(path)
      return whenControl(element, () =>
        connect(element, field, { errorId, messages: options.messages }),
      )
    })
  })
  addParts('data-list', (element) => {
    const nested = element.querySelector('template')
    if (nested) return createList(element, form, nested, options)
    throw new Error(`Formweave: data-list="${element.getAttribute('data-list')}" has no <template>`)
  })

  return {
    elements,
    show(row) {
      if (row.path === shown?.path) return
      shown = row
      errorIds.clear()
      for (const element of elements) shownRows.set(element, row)
      for (const { name, view } of parts) view.show(resolveName(name, row.path))
      options.onRow?.(elements[0] as HTMLElement, row)
    },
    unbind() {
      for (const { view } of parts) view.unbind()
      for (const element of elements) element.remove()
    },
  }
}

/**
 * Puts the rows in order before `end`. The row that has focus stays where it is and the others go
 * around it, since moving a control costs it its focus and its composition.
 */
function placeRows(container: Element, rows: readonly RowView[], end: Node | null): void {
  const { activeElement } = container.getRootNode() as Document
  const elements = rows.flatMap((row) => row.elements)
  let next = end
  for (const element of elements.reverse()) {
    const isInPlace = element.parentNode === container && element.nextSibling === next
    if (!isInPlace && !element.contains(activeElement ?? null))
      container.insertBefore(element, next)
    next = element
  }
}

function createList(
  container: Element,
  form: Form,
  template: HTMLTemplateElement,
  options: ListOptions,
  isNested = true,
): View {
  if (!template.content.firstElementChild) {
    throw new Error('Formweave: the <template> of a list has no element in it')
  }
  const end = container.ownerDocument.createComment('')
  const rows = new Map<string, RowView>()
  let unsubscribe: (() => void) | undefined
  container.insertBefore(end, template.parentNode === container ? template : null)

  function render(list: string, keys: readonly string[]): void {
    const wanted = new Set(keys)
    for (const [key, row] of rows) {
      if (wanted.has(key)) continue
      rows.delete(key)
      keepFocus(row.unbind)
    }
    const ordered = keys.map((key, index) => {
      const row = rows.get(key) ?? createRow(form, template, options)
      rows.set(key, row)
      row.show({ key, index, list, path: formatPath([...parsePath(list), index]) })
      return row
    })
    placeRows(container, ordered, end)
  }

  return {
    show(list) {
      const listId = (): string => trackField(form.root, fullPath(form, list)).id
      let shownId = listId()
      let keys: readonly string[] | undefined
      function update(): void {
        const id = listId()
        if (id === shownId && keys === form.keysAt(list)) return
        if (id !== shownId) {
          // The enclosing row has moved, and is about to call `show` with this list's new path.
          if (isNested) return
          // Another array has come to this path. Its keys may be the same, but its rows are not.
          render(list, [])
          shownId = id
        }
        render(list, (keys = form.keysAt(list)))
      }
      unsubscribe?.()
      unsubscribe = form.subscribe(list, update)
      update()
    },
    unbind() {
      unsubscribe?.()
      render('', [])
      end.remove()
    },
  }
}

/**
 * Shows the array at `path` in `container`, as one bound clone of `template` per row. A clone stays
 * with its row. Names in the template are relative to the row, and an element with
 * `data-list="<name>"` and a `<template>` of its own is a nested list. Returns a function that
 * unbinds the list and removes its rows.
 */
export function bindList<Values, const P extends Path>(
  container: Element,
  form: Form<Values>,
  path: PathOf<Values, P, readonly unknown[]>,
  template: HTMLTemplateElement,
  options?: ListOptions,
): () => void
export function bindList(
  container: Element,
  form: Form,
  path: Path,
  template: HTMLTemplateElement,
  options: ListOptions = {},
): () => void {
  const list = createList(container, form, template, options, false)
  list.show(formatPath(path))
  return list.unbind
}
