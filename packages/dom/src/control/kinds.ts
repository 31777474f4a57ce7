// The kinds of control, and how each is read and written.
import { valueTypeOf } from '@formweave/core/internal'
import { refuse } from '../convert/messages.ts'
import { fromText, standsFor, toText, type Conversion } from '../convert/text.ts'

/** A native control or a custom element. Which members it really has depends on its `type`. */
export type Control = HTMLInputElement & Pick<HTMLSelectElement, 'options' | 'selectedIndex'>

/** The element itself, or the native control inside the wrapper that a component put around it. */
export function findControl(element: Element): Control {
  return ((!('value' in element) && element.querySelector('input,select,textarea')) ||
    element) as Control
}

/** Whether it is a custom element. */
export const isCustom = (control: Element): boolean => control.localName.includes('-')

/** Whether people type free text into it. */
export const isFreeText = (control: Control): boolean =>
  /^(text|search|url|tel|email|password)/.test(control.type)

/** Whether it is ticked rather than filled in. */
export const isCheckable = (control: Control): boolean =>
  isCustom(control) ? 'checked' in control : /checkbox|radio/.test(control.type)

/** Whether it is a native control that holds one text in `value`: no tick, options or files. */
export const hasTextValue = (control: Control): boolean =>
  !isCustom(control) && !/checkbox|radio|select|file/.test(control.type)

export const hasFocus = (control: Element): boolean =>
  (control.getRootNode() as Document).activeElement === control

/** The radios or checkboxes that share the control's name, in document order. */
function groupOf(control: Control): Control[] {
  const root = control.form ?? (control.getRootNode() as Document)
  const group = [...root.querySelectorAll<Control>(`[name=${JSON.stringify(control.name ?? '')}]`)]
  return group.includes(control) ? group.filter(({ type }) => type !== 'hidden') : [control]
}

/** Whether it chooses items of a list, given that its field is `current`. A lone checkbox is a boolean. */
export function choosesItems(control: Control, current: unknown): boolean {
  if (control.type === 'radio' || !isCheckable(control)) return control.type === 'select-multiple'
  if (typeof current === 'boolean') return false
  return Array.isArray(current) || control.name?.endsWith('[]') || groupOf(control).length > 1
}

/** Whether it is meant for a value that is no prose, so that a mix of two would be nonsense. */
export const isForWholeValues = (control: Control): boolean =>
  /email|tel|url|password|numeric|decimal/.test(control.type + control.getAttribute('inputmode'))

/**
 * The field's value according to the control, given that it is `current` now. Throws an error for
 * the user if the control holds something unreadable.
 */
export function readControl(control: Control, current: unknown, conversion: Conversion): unknown {
  const { type, value, checked, multiple, files, options } = control
  const read = (text: string): unknown => fromText(text, conversion)

  if (type === 'radio') return checked ? read(value) : current
  if (isCheckable(control)) {
    if (!choosesItems(control, current)) return checked
    const order = groupOf(control).map((box) => box.value)
    const placeOf = (item: unknown): number =>
      order.findIndex((text) => standsFor(text, item, conversion))
    // Only this box's item changes, so items that have no box stay. It goes in document order.
    const items = ((current || []) as unknown[]).filter(
      (item) => !standsFor(value, item, conversion),
    )
    const next = items.findIndex((item) => placeOf(item) > order.indexOf(value))
    if (checked) items.splice(next < 0 ? items.length : next, 0, read(value))
    return items
  }
  if (type === 'file') return multiple ? [...files!] : files![0]
  if (type === 'select-multiple') {
    return [...options].filter((option) => option.selected).map((option) => read(option.value))
  }
  const { validationMessage } = control
  if (control.validity?.badInput) refuse('incomplete', validationMessage, validationMessage)
  return typeof value === 'string' ? read(value) : value
}

/** Shows `value` in a control that has no caret to look after. */
export function writeControl(control: Control, value: unknown, conversion: Conversion): void {
  const isChosen = (choice: { value: string }): boolean =>
    [value].flat().some((item) => standsFor(choice.value, item, conversion))
  // A custom element is given the value itself, unless it holds text and the value's type has some.
  const wantsText = typeof control.value === 'string' && valueTypeOf(value)?.format
  if (control.type === 'radio' || (isCheckable(control) && Array.isArray(value))) {
    control.checked = isChosen(control)
  } else if (isCheckable(control)) {
    control.checked = !!value
  } else if (control.type === 'select-multiple') {
    for (const option of control.options) option.selected = isChosen(option)
  } else if (control.type === 'select-one') {
    control.selectedIndex = [...control.options].findIndex(isChosen)
  } else if (control.type === 'file') {
    // A script cannot choose a file, only clear one that is no longer the value.
    if (![value].flat().includes(control.files![0])) control.value = ''
  } else if (isCustom(control) && !conversion.format && !wantsText) {
    control.value = (value ?? (typeof control.value === 'string' ? '' : value)) as string
  } else {
    control.value = toText(value, conversion)
  }
}

/**
 * The control that the user or autofill has changed from its markup, if any. It is this one, or
 * another radio of its group, which would be unticked if this one `isChosen` by the field's value.
 */
export function findEdited(control: Control, isChosen: () => boolean): Control | undefined {
  const { type, defaultValue } = control
  if (type === 'radio') {
    const group = isChosen() ? groupOf(control) : [control]
    return group.find((radio) => radio.checked && !radio.defaultChecked)
  }
  let isEdited: boolean
  if (isCustom(control)) {
    isEdited = false
  } else if (type === 'checkbox') {
    isEdited = control.checked !== control.defaultChecked
  } else if (control.options) {
    const options = [...control.options]
    // With no option marked as selected, the browser selects the first that it can.
    const fallback =
      !control.multiple &&
      !options.some((option) => option.defaultSelected) &&
      options.find((option) => !option.disabled)
    isEdited = options.some((it) => it.selected !== (it.defaultSelected || it === fallback))
  } else {
    isEdited = control.value !== defaultValue && (type !== 'range' || !!defaultValue)
    if (isEdited && type !== 'file') {
      // Browsers correct a default, and that is no edit: a missing colour becomes black, and an
      // invalid date blank.
      const pristine = control.cloneNode() as Control
      pristine.value = defaultValue
      isEdited = control.value !== pristine.value
    }
  }
  return isEdited ? control : undefined
}
