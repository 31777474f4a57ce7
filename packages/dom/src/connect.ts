import type { Form } from '@formweave/core'
import { anchored, type Anchor } from './anchor.ts'
import { overlayAttributes, stateAttributes } from './attributes.ts'
import { findControl, hasFocus, isCustom, isFreeText, isTextual } from './control.ts'
import { createExchange, isLocked, type InputOptions, type Session } from './exchange.ts'
import { isReordering, setComposing } from './reorder.ts'

const sessions = new WeakMap<Element, Session>()

const TEXT_EVENTS = ['input', 'change', 'focus', 'blur', 'compositionstart', 'compositionend']
const ALL_EVENTS = [...TEXT_EVENTS, 'keyup', 'click']

/**
 * Keeps a control and the anchored field of a root form in step, until the returned function is
 * called or the control is connected anew.
 */
export function connect(
  element: Element,
  form: Form,
  anchor: Anchor,
  options: InputOptions = {},
): () => void {
  const control = findControl(element)
  const previous = sessions.get(control)
  previous?.disconnect?.()
  const isResumed = previous?.form === form && previous.id === anchor.id
  const session: Session = isResumed ? previous : { form, id: anchor.id, text: '', splices: [] }
  const { show, take, adopt } = createExchange(control, anchor, session, options)
  const setAttributes = overlayAttributes(control)
  const showState = anchored(anchor, (path) =>
    setAttributes(stateAttributes(control, form, path, options.errorId)),
  )

  /** A half-entered date is as blank as an empty one, so no `input` event tells the two apart. */
  function takeIncomplete(): void {
    if (isTextual(control) && (session.problem || control.validity.badInput)) take()
  }

  function compose(isComposing: boolean): void {
    if (isComposing === !!session.isComposing) return
    session.isComposing = isComposing
    take()
    setComposing(isComposing)
  }

  const enter = anchored(anchor, form.focus)

  const leave = anchored(anchor, (path) => {
    compose(false)
    takeIncomplete()
    if (options.format && !session.problem) show(true)
    form.blur(path)
  })

  const handle = anchored(anchor, (path, event: Event) => {
    switch (event.type) {
      case 'focus':
        return enter()
      case 'blur':
        return isReordering() ? queueMicrotask(() => hasFocus(control) || leave()) : leave()
      case 'keyup':
        return takeIncomplete()
      case 'click':
        if (isLocked(form, path)) event.preventDefault()
        return
      case 'compositionstart':
        return compose(true)
      case 'compositionend':
        return compose(false)
      default:
        return take()
    }
  })

  /** Takes back what the control told the form about itself, now that it is gone for good. */
  const withdraw = anchored(anchor, (path) => {
    if (session.problem) form.setInputError(path, (session.problem = undefined))
    if (form.isFocusedAt(path)) form.blur(path)
  })

  const path = anchor.locate() ?? []
  const events = isFreeText(control) ? TEXT_EVENTS : ALL_EVENTS
  const cleanups = [
    form.subscribe(path, () => {
      showState()
      show()
    }),
  ]
  if (isFreeText(control)) {
    cleanups.push(
      form.on('commit', path, ({ changes }) => {
        session.splices.push(...changes.filter((change) => change.type === 'splice'))
      }),
    )
  } else if (control.options && !isCustom(control)) {
    const observer = new MutationObserver(() => show(true))
    observer.observe(control, { childList: true, subtree: true, attributeFilter: ['value'] })
    cleanups.push(() => observer.disconnect())
  }
  for (const type of events) control.addEventListener(type, handle, true)

  function disconnect(): void {
    if (session.disconnect !== disconnect) return
    session.disconnect = undefined
    for (const cleanup of cleanups) cleanup()
    for (const type of events) control.removeEventListener(type, handle, true)
    setAttributes({})
    // A control whose row has moved is connected again by then.
    queueMicrotask(() => {
      if (session.disconnect) return
      if (session.isComposing) setComposing((session.isComposing = false))
      withdraw()
    })
  }
  session.disconnect = disconnect
  sessions.set(control, session)

  showState()
  // Renaming radios as their rows move can untick them, so only text is trusted to have stayed.
  if (previous) show(!isResumed || !isTextual(control))
  else adopt()
  if (hasFocus(control)) enter()
  return disconnect
}
