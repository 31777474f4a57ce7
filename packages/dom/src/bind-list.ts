import { formatPath, parsePath, type Form, type Path, type PathOf } from '@formweave/core'
import { anchorAt, fullPath } from './anchor.ts'
import { bindError } from './bind-error.ts'
import { whenDefined } from './bind-input.ts'
import { connect } from './connect.ts'
import { holdsValue, isNamedControl, listed, selectWithin } from './named.ts'
import { cloneRow, resolveName } from './row-template.ts'
import type { Row } from './watch-rows.ts'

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
}

/** Something on the page that shows what is at a path, and can be pointed at another. */
interface View {
  show(path: string): void
  unbind(): void
}

interface RowView {
  readonly elements: readonly Element[]
  show(row: ListRow): void
  unbind(): void
}

const shownRows = new WeakMap<EventTarget, ListRow>()

/** The innermost row of a bound list that `target` is in, as it is now: how a button finds its row. */
export function rowOf(target: EventTarget | null): ListRow | undefined {
  return target ? (shownRows.get(target) ?? rowOf((target as Node).parentNode)) : undefined
}

/** A view that writes its path into an attribute of `element`, and binds anew for each path. */
function namedView(element: Element, attribute: string, bind: (path: string) => () => void): View {
  let unbind: (() => void) | undefined
  listed.add(element)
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
      const anchor = anchorAt(form.root, fullPath(form, path))
      const errorId = errorIds.get(path)
      return whenDefined(element, () =>
        holdsValue(element) ? connect(element, form.root, anchor, { errorId }) : () => {},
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
      row.unbind()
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
      const anchorId = (): string => anchorAt(form.root, fullPath(form, list)).id
      const id = anchorId()
      let keys: readonly string[] | undefined
      let shownId = id
      function update(): void {
        const nowId = anchorId()
        // The outer row has moved, and its list is about to show this one its new path.
        if (isNested && nowId !== id) return
        if (keys === form.keysAt(list) && nowId === shownId) return
        // Keys tell rows apart within one array only.
        if (nowId !== shownId) render(list, [])
        shownId = nowId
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
