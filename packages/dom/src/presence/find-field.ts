import { hasCaret, type TextControl } from './text-boxes.ts'

/** What stands for a field on the page. */
export interface FieldElements {
  /** The element to outline. */
  readonly frame: HTMLElement
  /** The control to draw carets in, if it has any. */
  readonly text: TextControl | undefined
}

const NAMED = '[name]:not([type=hidden])'

/** The element around a group of radios or checkboxes, if it holds no other field. */
function groupOf(controls: readonly HTMLElement[]): HTMLElement | undefined {
  const group = controls[0]?.closest<HTMLElement>('fieldset, [role=radiogroup], [role=group]')
  return group?.querySelectorAll(NAMED).length === controls.length ? group : undefined
}

/** Finds the field at `path` by its controls' `name`, or by a `data-presence-for` attribute. */
export function findField(root: HTMLElement, path: string): FieldElements | undefined {
  // A peer chooses the path, so every character that could end the selector's string is escaped.
  const quoted = `"${path.replace(/[^\w.-]/gu, (c) => `\\${c.codePointAt(0)!.toString(16)} `)}"`
  const controls = [...root.querySelectorAll<HTMLElement>(`${NAMED}[name=${quoted}]`)]
  const frame =
    root.querySelector<HTMLElement>(`[data-presence-for=${quoted}]`) ??
    (controls.length > 1 ? groupOf(controls) : undefined) ??
    controls.find((control) => (control as HTMLInputElement).checked) ??
    controls[0]
  return frame && { frame, text: [frame, ...controls].find(hasCaret) }
}
