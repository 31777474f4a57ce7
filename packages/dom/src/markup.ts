import { toText, typeOf } from './coerce.ts'
import type { InputOptions } from './exchange.ts'
import { textOf } from './control.ts'

/** The attributes that show `value` in a server-rendered control, before any script has run. */
export function controlMarkup<Value>(
  value: Value,
  options: InputOptions<Value> = {},
): { value?: string | string[]; checked?: boolean } {
  if (typeof value === 'boolean') return { checked: value }
  if (Array.isArray(value) && !options.format) return { value: value.map((item) => toText(item)) }
  return value == null ? {} : { value: textOf(value, options) }
}

/** The attributes of the radio, or the checkbox of a group, that stands for `choice`. */
export function choiceMarkup(
  value: unknown,
  choice: unknown,
): { value: string; checked: boolean; 'data-type': string | undefined } {
  const text = toText(choice)
  const checked = [value].flat().some((item) => toText(item) === text)
  return { value: text, checked, 'data-type': typeOf(choice) }
}
