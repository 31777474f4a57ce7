import { deepEqual } from 'node:assert/strict'
import { createBridge, type Op } from '@formweave/ot'
import { mount } from './formweave.ts'
import { layoutOf, type Shape } from './layout.ts'
import type { Screen } from './library.ts'
import { timeTyping, typingAfter } from './typing.ts'

/** Milliseconds to send a keystroke and to receive one, and the bytes of the largest op as JSON. */
export function keystroke(
  shape: Shape,
  size: number,
): Record<'send' | 'receive' | 'opBytes', number> {
  const layout = layoutOf(shape, size)
  const screen: Screen = []
  const form = mount(layout, screen)
  const sent: Op[] = []
  const bridge = createBridge(form, { send: (op) => sent.push(op) })

  const index = size / 2
  const { path, initial } = layout.fields[index]!
  const texts = typingAfter(initial)
  const shows = (text: string): boolean => screen[index] === text && form.isDirty

  function rewind(): void {
    form.set(path, texts.at(-1))
    sent.length = 0
  }

  function type(text: string): Op | undefined {
    form.editText(path, text, text.length)
    return sent.pop()
  }

  rewind()
  const send = timeTyping(texts, (text) => !!type(text) && !sent.length && shows(text))

  rewind()
  const ops = texts.map((text) => type(text)!)
  let next = 0
  const receive = timeTyping(texts, (text) => {
    bridge.receive(ops[next++ % ops.length]!)
    return !sent.length && shows(text)
  })

  deepEqual(bridge.snapshot(), form.values, 'The document differs from the form')
  const opBytes = Math.max(...ops.map((op) => Buffer.byteLength(JSON.stringify(op))))
  return { send, receive, opBytes }
}
