import type { Form } from '@formweave/core'
import { createHistory } from '@formweave/ot'
import type { Order } from '../order.ts'
import { button, element, type Widget } from './element.ts'

function commandOf(event: KeyboardEvent | InputEvent): 'undo' | 'redo' | undefined {
  // The Edit menu sends no key, only a `beforeinput`.
  if (event instanceof InputEvent) {
    if (event.inputType === 'historyUndo') return 'undo'
    return event.inputType === 'historyRedo' ? 'redo' : undefined
  }
  if (!(event.ctrlKey || event.metaKey) || event.altKey) return undefined
  const key = event.key.toLowerCase()
  if (key === 'z') return event.shiftKey ? 'redo' : 'undo'
  return key === 'y' && event.ctrlKey ? 'redo' : undefined
}

/** Undo and redo of this user's own edits: two buttons, and the usual keys anywhere on the page. */
export function undoButtons(form: Form<Order>): Widget {
  const history = createHistory(form)
  const [undo, redo] = [button('Undo', history.undo), button('Redo', history.redo)]

  function render(): void {
    undo.ariaDisabled = `${!history.canUndo}`
    redo.ariaDisabled = `${!history.canRedo}`
  }

  function onCommand(event: KeyboardEvent | InputEvent): void {
    const command = commandOf(event)
    if (!command || event.isComposing) return
    event.preventDefault()
    history[command]()
  }

  const listening = new AbortController()
  document.addEventListener('keydown', onCommand, { signal: listening.signal })
  document.addEventListener('beforeinput', onCommand, { signal: listening.signal })
  history.subscribe(render)
  render()
  return {
    element: element('div', { className: 'buttons' }, undo, redo),
    stop() {
      listening.abort()
      history.dispose()
    },
  }
}
