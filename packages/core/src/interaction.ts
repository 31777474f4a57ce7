import { fieldAt, mark } from './fields.ts'
import { announce, wake } from './listeners.ts'
import type { Segments } from './values/path.ts'
import { assign, type State } from './state.ts'
import { trigger } from './validation.ts'
import { isEqual } from './values/value.ts'

// All take a resolved path and expect an open transaction.

/** From now on, errors at and under `path` are shown. */
export function reveal(state: State, path: Segments): void {
  const field = fieldAt(state, path)
  if (field.revealed) return
  assign(state, field, 'revealed', true)
  wake(state, path, true)
}

function moveFocus(state: State, event: 'focus' | 'blur', path: Segments): void {
  announce(state, event, { path })
  trigger(state, event)
}

export function blur(state: State, path: Segments): void {
  if (isEqual(state.focused, path)) {
    assign(state, state, 'focused', undefined)
    wake(state, path)
  }
  reveal(state, path)
  moveFocus(state, 'blur', path)
}

export function focus(state: State, path: Segments): void {
  const isFocused = isEqual(state.focused, path)
  if (isFocused && fieldAt(state, path).touched) return
  if (state.focused && !isFocused) blur(state, state.focused)
  assign(state, state, 'focused', path)
  mark(state, path, 'touched')
  wake(state, path)
  moveFocus(state, 'focus', path)
}
