// A client that sends exactly the frames it is given.
import { once } from 'node:events'
import { onTestFinished, vi } from 'vitest'
import { WebSocket, type ClientOptions } from 'ws'

export type Frame = Record<string, any>

export const eventually = <T>(check: () => T | Promise<T>, timeout = 20_000): Promise<T> =>
  vi.waitFor(check, { timeout, interval: 10 })

export async function openSocket(url: string, options?: ClientOptions) {
  const socket = new WebSocket(url, options)
  onTestFinished(() => socket.terminate())
  const heard: Frame[] = []
  const closed = new Promise<{ code: number; reason: string }>((resolve) => {
    socket.on('close', (code, reason) => resolve({ code, reason: `${reason}` }))
  })
  const listeners = new Set<(frame: Frame) => void>()
  socket.on('error', () => {})
  socket.on('message', (text) => {
    heard.push(JSON.parse(`${text}`))
    for (const listener of listeners) listener(heard.at(-1)!)
  })
  await once(socket, 'open')

  const send = (frame: Frame) => socket.send(JSON.stringify(frame))
  /** The next frame that matches. It rejects if the socket closes first. */
  const next = (matches: (frame: Frame) => boolean) =>
    new Promise<Frame>((resolve, reject) => {
      const listener = (frame: Frame) => {
        if (!matches(frame)) return
        listeners.delete(listener)
        resolve(frame)
      }
      listeners.add(listener)
      void closed.then(({ code, reason }) => reject(new Error(`Closed with ${code}: ${reason}`)))
    })
  const ask = (frame: Frame) => {
    send(frame)
    const fields = frame.a === 'hs' ? ['a'] : ['a', 'id', 'seq', 'src']
    return next((reply) => fields.every((field) => !frame[field] || reply[field] === frame[field]))
  }
  return { socket, heard, closed, send, next, ask }
}

/** A socket that has shaken hands. Its helpers are about the document `a` in `forms`, unless told. */
export async function connectWire(url: string, token?: string, options?: ClientOptions) {
  const wire = await openSocket(url, options)
  const greeting = await wire.ask({ a: 'hs', protocol: 1, protocolMinor: 2, token })
  const src: string = greeting.id
  let seq = 0
  const request = (frame: Frame) => wire.ask({ c: 'forms', d: 'a', ...frame })
  return {
    ...wire,
    greeting,
    src,
    request,
    subscribe: (frame?: Frame) => request({ a: 's', ...frame }),
    submit: (v: number, op: unknown, frame?: Frame) =>
      request({ a: 'op', v, src, seq: ++seq, op, ...frame }),
    /** The ops that have been pushed to it, without the acknowledgements. */
    ops: () => wire.heard.filter((frame) => frame.a === 'op' && frame.src !== src),
  }
}

export type Wire = Awaited<ReturnType<typeof connectWire>>
